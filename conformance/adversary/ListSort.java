import java.io.BufferedReader;
import java.io.InputStreamReader;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.Map;
import java.util.stream.IntStream;

/** A driver for `heapworst adversary` and `fallback`. To test other code, change the call of sort. */
public class ListSort {
    static final Iterator<String> input = new BufferedReader(new InputStreamReader(System.in)).lines().iterator();
    static final PrintWriter output = new PrintWriter(System.out);
    static final Map<Integer, Integer> ranks = new HashMap<>(); // Those of the settled items.

    static int readMessage() {
        output.flush();
        if (!input.hasNext()) {
            System.exit(0);
        }
        var words = input.next().split(" ");
        for (int at = 2; at < words.length; at++) {
            ranks.put(Integer.parseInt(words[at]), ranks.size());
        }
        return Integer.parseInt(words[0]);
    }

    static int compare(int a, int b) {
        output.println(a + " " + b);
        if (a == b || ranks.containsKey(a) || ranks.containsKey(b)) {
            return ranks.getOrDefault(a, ranks.size()) - ranks.getOrDefault(b, ranks.size());
        }
        return readMessage() == 1 ? -1 : 1;
    }

    public static void main(String[] args) {
        while (true) {
            ranks.clear();
            new ArrayList<>(IntStream.range(0, readMessage()).boxed().toList()).sort(ListSort::compare);
            output.println("done");
        }
    }
}
