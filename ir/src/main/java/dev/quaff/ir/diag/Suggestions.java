package dev.quaff.ir.diag;

import java.util.Collection;
import java.util.Locale;
import java.util.TreeSet;

/** Finds the name that a misspelt one was probably meant to be. */
public final class Suggestions {
  private Suggestions() {}

  /** Gives {@code "; did you mean 'x'?"}, or the empty string if no candidate is near. */
  public static String didYouMean(String written, Collection<String> candidates) {
    String best = "";
    int bestDistance = Math.min(3, written.length() / 3) + 1;
    for (String candidate : new TreeSet<>(candidates)) {
      int distance = distance(written.toLowerCase(Locale.ROOT), candidate.toLowerCase(Locale.ROOT));
      if (distance < bestDistance) {
        best = candidate;
        bestDistance = distance;
      }
    }
    return best.isEmpty() ? "" : "; did you mean '" + best + "'?";
  }

  /** Edit distance, where swapping two neighbours is one edit. */
  private static int distance(String left, String right) {
    int[][] cost = new int[left.length() + 1][right.length() + 1];
    for (int i = 0; i <= left.length(); i++) {
      for (int j = 0; j <= right.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int replace = cost[i - 1][j - 1] + (left.charAt(i - 1) == right.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && left.charAt(i - 1) == right.charAt(j - 2)
            && left.charAt(i - 2) == right.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[left.length()][right.length()];
  }
}
