package dev.quaff.cli;

import dev.quaff.ir.SwigRelease;
import dev.quaff.spi.Flags;
import java.util.Optional;

/** Reads which release of SWIG a run follows, and which it claims to be. */
final class Releases {
  private Releases() {}

  /** The release whose behaviour the run has. */
  static SwigRelease followed(Flags flags) {
    if (!flags.has("swig-version")) {
      return SwigRelease.DEFAULT;
    }
    String version = flags.value("swig-version", "");
    Optional<SwigRelease> release = SwigRelease.parse(version);
    if (release.isEmpty() || !isKnown(release.get())) {
      throw Invocation.usage(
          "-swig-version and QUAFF_SWIG_VERSION take a release from "
              + SwigRelease.DEFAULT
              + " to "
              + SwigRelease.NEWEST
              + ", not '"
              + version
              + "'");
    }
    return release.get();
  }

  private static boolean isKnown(SwigRelease release) {
    return release.isAtLeast(SwigRelease.DEFAULT.major(), SwigRelease.DEFAULT.minor())
        && SwigRelease.NEWEST.isAtLeast(release.major(), release.minor());
  }

  /** The release that {@code SWIG_VERSION} gives. {@code -fakeversion} changes only this. */
  static SwigRelease claimed(Flags flags) {
    if (!flags.has("fakeversion")) {
      return followed(flags);
    }
    String version = flags.value("fakeversion", "");
    return SwigRelease.parse(version)
        .orElseThrow(
            () ->
                Invocation.usage(
                    "-fakeversion needs a version such as 4.0.2, not '" + version + "'"));
  }
}
