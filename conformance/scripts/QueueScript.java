import java.util.ArrayList;
import java.util.PriorityQueue;
import java.util.Scanner;

/** Runs a script on PriorityQueue. test_scripts.py describes the input and the output. */
public class QueueScript {
    static long comparisons;

    /** remove finds a key by equals, which ignores the label and is not counted. */
    record Key(long value, long label) implements Comparable<Key> {
        @Override
        public int compareTo(Key other) {
            comparisons++;
            return Long.compare(value, other.value);
        }

        @Override
        public boolean equals(Object other) {
            return other instanceof Key key && key.value == value;
        }

        @Override
        public int hashCode() {
            return Long.hashCode(value);
        }
    }

    static Key readKey(Scanner input) {
        return new Key(Long.parseLong(input.next()), Long.parseLong(input.next()));
    }

    public static void main(String[] args) {
        var input = new Scanner(System.in);
        var queue = new PriorityQueue<Key>();
        while (input.hasNext()) {
            comparisons = 0;
            switch (input.next()) {
                case "heapify" -> {
                    var keys = new ArrayList<Key>();
                    for (int n = Integer.parseInt(input.next()); n > 0; n--) {
                        keys.add(readKey(input));
                    }
                    queue = new PriorityQueue<>(keys);
                }
                case "push" -> queue.offer(readKey(input));
                case "pop" -> queue.poll();
                case "remove" -> queue.remove(new Key(Long.parseLong(input.next()), 0));
                default -> throw new IllegalArgumentException("unknown operation");
            }
            var line = new StringBuilder().append(comparisons);
            queue.forEach(key -> line.append(' ').append(key.value).append(':').append(key.label));
            System.out.println(line);
        }
    }
}
