package io.github.groestl4j.internal.message;

import io.github.groestl4j.internal.engine.Engine;
import io.github.groestl4j.internal.engine.Framing;
import io.github.groestl4j.internal.engine.Width;
import java.util.Arrays;

/**
 * Decides which messages of a mixed batch are hashed side by side, in the lanes of an engine. This
 * class hashes nothing itself.
 *
 * <p>The messages are sorted by length, and {@link #nextGroup} then steps through groups of
 * neighbours in that order. A message with too few neighbours of a similar length is in no group.
 * The rules depend only on the engine's lanes and the messages' lengths, never on the CPU.
 */
final class BatchPlan {
  /** On a kernel with two narrow lanes, messages of more blocks than this are faster one by one. */
  private static final int LONGEST_IN_TWO_NARROW_LANES = 3;

  /** A message of this many blocks takes so long that the time to sort it hardly counts. */
  private static final int LONG_BLOCKS = 12;

  private final Engine engine;
  private final int lanes;

  /** How many states and blocks, counted together, fit in the work buffer. */
  private final int capacity;

  /**
   * For each message that may be in a group, its number of blocks in the upper 32 bits and its
   * index in the lower. Only the first {@link #candidates} entries are used.
   */
  private final long[] order;

  private int candidates;

  /** The index in {@link #order} where the current group starts. It has {@link #size} members. */
  private int first;

  private int size;

  BatchPlan(Framing framing, Engine engine, byte[][] messages) {
    this.engine = engine;
    lanes = engine.lanes;
    capacity = Engine.WORK_BYTES >> framing.width.shift;
    order = new long[messages.length];
    for (int i = 0; i < order.length; i++) {
      int blocks = framing.paddedBlocks(messages[i].length);
      if (blocks <= longestBeside(engine, blocks)) {
        order[candidates++] = ((long) blocks << 32) | i;
      }
    }
    Arrays.sort(order, 0, candidates);
  }

  /**
   * Returns the most blocks that a message may have in a group whose shortest message has {@code
   * shortest} blocks, or 0 if messages of that length are faster one by one.
   *
   * <p>A longer message first absorbs its extra blocks alone, in an extra call to the engine. That
   * pays only if more than half of the message's blocks then go through the lanes, and only if
   * those are at least three blocks.
   *
   * <p>A kernel with two narrow lanes is a special case. It already fills its registers with P and
   * Q of a single message, so two messages side by side save time only in the output
   * transformation. That saving outweighs the cost of grouping only for short messages with equal
   * numbers of blocks.
   */
  private static int longestBeside(Engine engine, int shortest) {
    if (engine.lanes == 2 && engine.width == Width.NARROW) {
      return shortest <= LONGEST_IN_TWO_NARROW_LANES ? shortest : 0;
    }
    return shortest <= 2 ? shortest : 2 * shortest - 1;
  }

  /** Returns whether a plan is likely to find a group, and so to repay the time spent sorting. */
  static boolean isWorthMaking(Framing framing, Engine engine, byte[][] messages) {
    if (!LaneBatch.isWorthLanes(engine.lanes, messages.length)) {
      return false;
    }
    int middle = framing.paddedBlocks(messages[messages.length / 2].length);
    boolean isLong = middle >= LONG_BLOCKS;
    if (messages.length >= (isLong ? 2 : 3) * engine.lanes) {
      return true;
    }
    // The batch is small, so count the messages that are about as long as the middle one. If they
    // are short, making a plan takes a noticeable part of the time to hash them, and a plan that
    // found no group would be a loss. So for short messages the count covers only lengths that are
    // certain to form one group.
    int least = isLong ? middle / 2 + 1 : middle - (middle - 1) / 3;
    int most = longestBeside(engine, isLong ? middle : least);
    int count = 0;
    for (byte[] message : messages) {
      int blocks = framing.paddedBlocks(message.length);
      count += least <= blocks && blocks <= most ? 1 : 0;
    }
    return LaneBatch.isWorthLanes(engine.lanes, count);
  }

  /** Moves on to the next group, and returns false if there is none. */
  boolean nextGroup() {
    for (first += size; first < candidates; first++) {
      size = largestGroup();
      if (LaneBatch.isWorthLanes(lanes, size)) {
        return true;
      }
    }
    return false;
  }

  /** Returns how many messages, from {@link #first} on, can form a group. */
  private int largestGroup() {
    int shortest = blocks(0);
    int fitTogether = Math.max(lanes, (capacity / (1 + shortest)) & -lanes);
    int members = Math.min(fitTogether, candidates - first);
    // A group may have more messages than lanes only if they all have the same number of blocks.
    while (members > lanes && blocks(members - 1) > shortest) {
      members = (members - 1) & -lanes;
    }
    while (blocks(members - 1) > longestBeside(engine, shortest)) {
      members--;
    }
    // If the last messages would fill only half the lanes or less, leave them for the next group.
    if (members > lanes && !LaneBatch.isWorthLanes(lanes, members & (lanes - 1))) {
      members &= -lanes;
    }
    return members;
  }

  /** Returns the number of messages in the current group. */
  int size() {
    return size;
  }

  /** Returns the number of padded blocks of a member of the group. Member 0 has the fewest. */
  int blocks(int member) {
    return (int) (order[first + member] >> 32);
  }

  /** Returns where a member of the group lies in the caller's array of messages. */
  int index(int member) {
    return (int) order[first + member];
  }
}
