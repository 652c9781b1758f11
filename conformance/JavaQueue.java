import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Scanner;

/**
 * Driver for PriorityQueue. Its arguments may be "push", and then "merge" or "top K". A later key's
 * turn is a poll and an offer, or with "push-pop" the other way round. "guava merge" runs mergeSorted.
 */
public class JavaQueue {
    static long comparisons;

    /** In a merge it knows the next key of its run. */
    record Key(long value, Key next) implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            comparisons++;
            return Long.compare(value, other.value);
        }
    }

    static List<Key> readKeys(Scanner input) {
        var keys = new ArrayList<Key>();
        for (int n = Integer.parseInt(input.next()); n > 0; n--) {
            keys.add(new Key(Long.parseLong(input.next()), null));
        }
        for (int at = keys.size() - 2; at >= 0; at--) {
            keys.set(at, new Key(keys.get(at).value, keys.get(at + 1)));
        }
        return keys;
    }

    static PriorityQueue<Key> filled(List<Key> keys, List<String> words) {
        if (!words.contains("push")) {
            return new PriorityQueue<>(keys);
        }
        var queue = new PriorityQueue<Key>();
        keys.forEach(queue::offer);
        return queue;
    }

    static void keep(List<Key> keys, List<String> words) {
        int k = words.contains("top") ? Integer.parseInt(words.get(words.size() - 1)) : keys.size();
        int kept = Math.min(k, keys.size());
        var queue = filled(keys.subList(0, kept), words);
        for (var key : keys.subList(kept, keys.size())) {
            if (words.contains("push-pop")) {
                queue.offer(key);
                queue.poll();
            } else if (key.compareTo(queue.peek()) > 0) {
                queue.poll();
                queue.offer(key);
            }
        }
        while (!queue.isEmpty()) {
            queue.poll();
        }
    }

    static void merge(Scanner input, List<String> words) {
        var runs = new ArrayList<List<Key>>();
        for (int k = Integer.parseInt(input.next()); k > 0; k--) {
            runs.add(readKeys(input));
        }
        if (words.contains("guava")) {
            Iterables.mergeSorted(runs, Comparator.<Key>naturalOrder()).forEach(key -> {});
            return;
        }
        var queue = filled(runs.stream().map(run -> run.get(0)).toList(), words);
        while (!queue.isEmpty()) {
            var next = queue.poll().next;
            if (next != null) {
                queue.offer(next);
            }
        }
    }

    public static void main(String[] args) {
        var input = new Scanner(System.in);
        var words = List.of(args);
        while (input.hasNext()) {
            comparisons = 0;
            if (words.contains("merge")) {
                merge(input, words);
            } else {
                keep(readKeys(input), words);
            }
            System.out.println(comparisons);
        }
    }
}
