import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.ConcurrentModificationException;
import java.util.List;
import java.util.ListIterator;
import java.util.Map;

public class Containers {
  public static void main(String[] arguments) {
    System.loadLibrary("containers");
    Checks.same(exercised(new ArrayList<>()), exercised(new Vector()));
    Checks.same(exercised(new ArrayList<>()), exercised(new Linked()));

    Words words = new Words(Arrays.asList("b", "a", "cc", "b"));
    words.removeIf(word -> word.length() == 2);
    Checks.same("[a, b]", words.toString());
    Checks.same(false, words.contains(1));
    Checks.fails(ConcurrentModificationException.class, "", () -> words.forEach(words::remove));

    Map<String, Integer> counts = new Counts();
    for (String word : Arrays.asList("a", "b", "a")) {
      counts.merge(word, 1, Integer::sum);
    }
    counts.values().remove(1);
    counts.replaceAll((word, count) -> 10 * count);
    Checks.same(Collections.singletonMap("a", 20), counts);

    Queue queue = new Queue();
    Checks.fails(IndexOutOfBoundsException.class, "", queue::pop_back);
    queue.push_front(1);
    queue.push_front(2);
    Checks.same(1, queue.getitem(-1));
  }

  private static List<Integer> exercised(List<Integer> list) {
    list.addAll(Arrays.asList(5, 3, 8, 1, 9));
    Collections.sort(list);
    ListIterator<Integer> at = list.listIterator(2);
    at.add(at.previousIndex());
    at.set(at.next() * 100);
    at.previous();
    at.previous();
    at.remove();
    at.add(at.nextIndex());
    list.subList(0, 1).clear();
    list.add(list.set(1, list.remove(0)));
    Checks.fails(IndexOutOfBoundsException.class, "", () -> list.get(list.size()));
    Checks.fails(IndexOutOfBoundsException.class, "", () -> list.add(-1, 0));
    return list;
  }
}
