import it.unimi.dsi.fastutil.objects.ObjectHeapPriorityQueue;
import java.util.Comparator;
import java.util.List;
import scala.collection.mutable.PriorityQueue;
import scala.jdk.javaapi.CollectionConverters;
import scala.math.Ordering;

/** The heaps of fastutil, Lucene and Scala, under the loops of Ways. */
public class OtherWays extends Ways {
    /** Its replacement is a change to the first key in place, so a subclass reaches the array. */
    static class Fastutil extends ObjectHeapPriorityQueue<Key> implements Heap {
        private static final long serialVersionUID = 1;

        Fastutil(List<Key> keys) { super(keys); }

        public Key peek() { return first(); }

        public void push(Key key) { enqueue(key); }

        public void pop() { dequeue(); }

        public void replace(Key key) {
            ((Object[]) heap)[0] = key;
            changed();
        }
    }

    static class Lucene implements Heap {
        final org.apache.lucene.util.PriorityQueue<Key> queue;

        Lucene(List<Key> keys) {
            int room = work.equals("top") && loop.equals("replace") ? k : positions;
            queue = new org.apache.lucene.util.PriorityQueue<>(room) {
                @Override
                protected boolean lessThan(Key a, Key b) { return a.compareTo(b) < 0; }
            };
            queue.addAll(keys);
        }

        public Key peek() { return queue.top(); }

        public void push(Key key) { queue.add(key); }

        public void pop() { queue.pop(); }

        public void replace(Key key) { queue.updateTop(key); }

        public void offer(Key key) {
            if (loop.equals("replace")) {
                queue.insertWithOverflow(key);
            } else {
                Heap.super.offer(key);
            }
        }
    }

    record Scala(PriorityQueue<Key> queue) implements Heap {
        static final Ordering<Key> REVERSED = Ordering.comparatorToOrdering(Comparator.<Key>reverseOrder());

        Scala(List<Key> keys) { this(PriorityQueue.from(CollectionConverters.asScala(keys), REVERSED)); }

        public Key peek() { return queue.head(); }

        public void push(Key key) { queue.enqueue(CollectionConverters.asScala(List.of(key)).toSeq()); }

        public void pop() { queue.dequeue(); }
    }

    public static void main(String[] args) {
        switch (args[0]) {
            case "fastutil" -> run(args, Fastutil::new);
            case "lucene-10" -> run(args, Lucene::new);
            default -> run(args, Scala::new);
        }
    }
}
