import java.util.ArrayList;
import java.util.PriorityQueue;
import java.util.Scanner;

/** A driver for `heapworst check`, around PriorityQueue. */
public class CheckQueue {
    static long comparisons;

    record Entry(int id, int key) implements Comparable<Entry> {
        @Override
        public int compareTo(Entry other) {
            comparisons++;
            return Integer.compare(key, other.key);
        }
    }

    public static void main(String[] args) {
        var entries = new ArrayList<Entry>(); // An entry's ID is its index.
        var queue = new PriorityQueue<Entry>();
        for (var input = new Scanner(System.in); input.hasNextLine(); comparisons = 0) {
            var words = input.nextLine().split(" ");
            Object answer = "-";
            switch (words[0]) {
                case "new", "heapify" -> {
                    entries.clear();
                    for (int at = 1; at < words.length; at++) {
                        entries.add(new Entry(at - 1, Integer.parseInt(words[at])));
                    }
                    queue = new PriorityQueue<>(entries);
                }
                case "push" -> {
                    entries.add(new Entry(entries.size(), Integer.parseInt(words[2])));
                    queue.offer(entries.get(entries.size() - 1));
                }
                case "pop" -> answer = queue.poll().id();
                case "remove" -> queue.remove(entries.get(Integer.parseInt(words[1])));
                default -> answer = "?";
            }
            System.out.println(answer + " " + comparisons);
        }
    }
}
