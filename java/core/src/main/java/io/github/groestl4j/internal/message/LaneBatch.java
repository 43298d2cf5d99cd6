package io.github.groestl4j.internal.message;

import io.github.groestl4j.internal.engine.Engine;
import io.github.groestl4j.internal.engine.Framing;

/**
 * Hashes a group of messages side by side, in the lanes of an engine, one run of each message at a
 * time. A subclass says where the group's messages lie. docs/architecture.md has a drawing of the
 * work buffer.
 */
abstract class LaneBatch {
  final Engine engine;
  final Framing framing;
  final int shift;

  LaneBatch(BoundFunction function) {
    engine = function.handle.engine();
    framing = function.framing;
    shift = framing.width.shift;
  }

  /** Messages are faster side by side than one by one if they fill more than half the lanes. */
  static boolean isWorthLanes(int lanes, int messageCount) {
    return lanes > 1 && messageCount > lanes / 2;
  }

  /**
   * Copies the next blocks of each member to its run, and calls {@link #padIfLast} on the run. This
   * is one method for the whole group, because a call to a subclass for each member slows short
   * messages by up to a tenth.
   */
  abstract void fillRuns(byte[] work, int firstRun, int members, int blocksLeft, int runBlocks);

  /** Pads a run that holds {@code bytes} of its message, unless the message goes on after it. */
  final void padIfLast(byte[] work, int run, int bytes, int runBlocks, int earlierBlocks) {
    if (bytes < runBlocks << shift) {
      framing.pad(work, run, bytes, earlierBlocks);
    }
  }

  /** Returns the most bytes that {@link #hashInLanes} uses with these arguments. */
  final int workBytes(int members, int blocks) {
    return Math.min(stateCount(members) * (1 + blocks), Engine.WORK_BYTES >> shift) << shift;
  }

  /**
   * Absorbs the last {@code blocks} blocks of each padded member, and applies the ending. The
   * members' states lie at the start of {@code work}, and have absorbed any earlier blocks.
   */
  final void hashInLanes(byte[] work, int members, int blocks) {
    int stateCount = stateCount(members);
    int longestRun = (Engine.WORK_BYTES >> shift) / stateCount - 1;
    for (int blocksLeft = blocks, runBlocks; blocksLeft > 0; blocksLeft -= runBlocks) {
      // The padding may span two blocks and is written in the last run only, so that run must get
      // at least two. The bridge splits runs by the same rule, in next_run.
      runBlocks = blocksLeft <= longestRun ? blocksLeft : Math.min(longestRun, blocksLeft - 2);
      fillRuns(work, stateCount << shift, members, blocksLeft, runBlocks);
      boolean isLast = runBlocks == blocksLeft;
      engine.compress(work, stateCount, runBlocks, isLast ? framing.ending : Engine.GO_ON);
    }
  }

  /**
   * Returns how many states a group takes. The engine always runs all its lanes, so the count is
   * rounded up to whole lanes. A single message is hashed alone, and takes only its own state.
   */
  private int stateCount(int members) {
    return members == 1 ? 1 : (members + engine.lanes - 1) & -engine.lanes;
  }
}
