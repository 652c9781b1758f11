import java.util.ArrayList;
import java.util.PriorityQueue;
import java.util.Scanner;

/** A driver for `heapworst identify`, around PriorityQueue. */
public class JavaQueue {
    static long comparisons;

    record Key(long value) implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            comparisons++;
            return Long.compare(value, other.value);
        }
    }

    public static void main(String[] args) {
        var input = new Scanner(System.in);
        while (input.hasNext()) {
            var keys = new ArrayList<Key>();
            for (int n = Integer.parseInt(input.next()); n > 0; n--) {
                keys.add(new Key(Long.parseLong(input.next())));
            }
            comparisons = 0;
            var queue = new PriorityQueue<>(keys);
            while (!queue.isEmpty()) {
                queue.poll();
            }
            System.out.println(comparisons);
        }
    }
}
