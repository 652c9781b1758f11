import com.google.common.collect.Iterables;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Scanner;
import java.util.function.Function;

/** PriorityQueue in every way, and the mergeSorted of whichever Guava is at hand. README.md has the arguments. */
public class Ways {
    static String library, filling, work, loop, rule;
    static int k, positions;
    static long comparisons;

    /** In a merge it knows the next key of its run. */
    static class Key implements Comparable<Key> {
        final int position = positions++;
        long value;
        Key next;

        @Override
        public int compareTo(Key other) {
            comparisons++;
            boolean byRun = rule.equals("by-run") && value == other.value && !library.equals("guava");
            return byRun ? position - other.position : Long.compare(value, other.value);
        }
    }

    interface Heap {
        Key peek();

        void push(Key key);

        void pop();

        default void replace(Key key) {
            throw new UnsupportedOperationException();
        }

        /** A later key's turn in top-k. */
        default void offer(Key key) {
            if (loop.equals("push-pop")) {
                push(key);
                pop();
            } else if (peek().compareTo(key) < 0) {
                admit(key);
            }
        }

        default void admit(Key key) {
            if (loop.equals("replace")) {
                replace(key);
            } else {
                pop();
                push(key);
            }
        }
    }

    record Standard(PriorityQueue<Key> queue) implements Heap {
        public Key peek() { return queue.peek(); }

        public void push(Key key) { queue.offer(key); }

        public void pop() { queue.poll(); }
    }

    static List<Key> readKeys(Scanner input) {
        var keys = new ArrayList<Key>();
        for (int n = Integer.parseInt(input.next()), at = 0; at < n; at++) {
            keys.add(new Key());
            keys.get(at).value = Long.parseLong(input.next());
            if (at > 0) {
                keys.get(at - 1).next = keys.get(at);
            }
        }
        return keys;
    }

    static Heap filled(Function<List<Key>, Heap> heapify, List<Key> keys) {
        var heap = heapify.apply(filling.equals("heapify") ? keys : List.of());
        if (filling.equals("push")) {
            keys.forEach(heap::push);
        }
        return heap;
    }

    static void keep(Function<List<Key>, Heap> heapify, List<Key> keys) {
        var first = keys.subList(0, work.equals("top") ? Math.min(k, keys.size()) : keys.size());
        var heap = filled(heapify, first);
        keys.subList(first.size(), keys.size()).forEach(heap::offer);
        first.forEach(key -> heap.pop());
    }

    static void merge(Function<List<Key>, Heap> heapify, Scanner input) {
        var runs = new ArrayList<List<Key>>();
        for (int left = Integer.parseInt(input.next()); left > 0; left--) {
            runs.add(readKeys(input));
        }
        if (library.startsWith("guava")) {
            Iterables.mergeSorted(runs, Comparator.<Key>naturalOrder()).forEach(key -> {});
            return;
        }
        var heap = filled(heapify, runs.stream().map(run -> run.get(0)).toList());
        for (int left = positions; left > 0; left--) {
            if (heap.peek().next == null) {
                heap.pop();
            } else {
                heap.admit(heap.peek().next);
            }
        }
    }

    static void run(String[] args, Function<List<Key>, Heap> heapify) {
        library = args[0];
        filling = args[1];
        work = args[2];
        k = Integer.parseInt(args[3]);
        loop = args[4];
        rule = args[5];
        for (var input = new Scanner(System.in); input.hasNext(); comparisons = positions = 0) {
            if (work.equals("merge")) {
                merge(heapify, input);
            } else {
                keep(heapify, readKeys(input));
            }
            System.out.println(comparisons);
        }
    }

    public static void main(String[] args) {
        run(args, keys -> new Standard(new PriorityQueue<>(keys)));
    }
}
