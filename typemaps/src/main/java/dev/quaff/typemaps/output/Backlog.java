package dev.quaff.typemaps.output;

import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.ForkJoinPool;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Makes texts on another core while a run goes on. Whoever asks for one that has not been started
 * makes it, so the result is the same with any number of cores.
 */
public final class Backlog {
  /** Handing over a single function would cost as much as rendering it. */
  private static final int BATCH = 64;

  private final Queue<Text> waiting = new ArrayDeque<>();

  private static final class Text implements Supplier<String> {
    private @Nullable Supplier<String> maker;
    private String made = "";

    Text(Supplier<String> maker) {
      this.maker = maker;
    }

    /**
     * A maker that throws is tried again by the next to ask, and so throws in the run's own thread.
     */
    @Override
    public synchronized String get() {
      if (maker != null) {
        made = maker.get();
        maker = null;
      }
      return made;
    }
  }

  /** The maker must read nothing that may still change, and change nothing. */
  public Supplier<String> later(Supplier<String> maker) {
    Text text = new Text(maker);
    waiting.add(text);
    if (waiting.size() == BATCH) {
      flush();
    }
    return text;
  }

  /** Starts what is waiting now. */
  public void flush() {
    Queue<Text> batch = new ArrayDeque<>(waiting);
    waiting.clear();
    ForkJoinPool.commonPool()
        .execute(
            () -> {
              try {
                batch.forEach(Text::get);
              } catch (RuntimeException | LinkageError | VirtualMachineError reportedByTheAsker) {
                batch.clear();
              }
            });
  }
}
