package io.github.groestl4j.internal.message;

import io.github.groestl4j.internal.engine.Engine;
import io.github.groestl4j.internal.engine.Framing;
import java.util.Arrays;

/**
 * Decides which messages of a mixed batch are hashed side by side, in the lanes of an engine. This
 * class hashes nothing itself.
 *
 * <p>The messages are sorted by length, and {@link #nextGroup} then steps through groups of
 * neighbours in that order. A message with too few neighbours of a similar length is in no group.
 */
final class BatchPlan {
  private final int lanes;

  /** How many states and blocks, counted together, fit in one call to the engine. */
  private final int capacity;

  /** For each message, its number of blocks in the upper 32 bits and its index in the lower. */
  private final long[] order;

  /** The index in {@link #order} where the current group starts. It has {@link #size} members. */
  private int first;

  private int size;

  BatchPlan(Framing framing, int lanes, byte[][] messages) {
    this.lanes = lanes;
    capacity = Engine.WORK_BYTES >> framing.width.shift;
    order = new long[messages.length];
    for (int i = 0; i < order.length; i++) {
      order[i] = ((long) framing.paddedBlocks(messages[i].length) << 32) | i;
    }
    Arrays.sort(order);
  }

  /** Returns whether a plan is likely to find a group, and so to repay the time spent sorting. */
  static boolean isWorthMaking(Framing framing, int lanes, byte[][] messages) {
    if (!isWorthLanes(lanes, messages.length)) {
      return false;
    }
    if (messages.length >= 2 * lanes) {
      return true;
    }
    int middle = framing.paddedBlocks(messages[messages.length / 2].length);
    int alike = 0;
    for (byte[] message : messages) {
      int blocks = framing.paddedBlocks(message.length);
      alike += Math.max(blocks, middle) < 2 * Math.min(blocks, middle) ? 1 : 0;
    }
    return isWorthLanes(lanes, alike);
  }

  /** Messages are faster side by side than one by one if they fill more than half the lanes. */
  private static boolean isWorthLanes(int lanes, int messageCount) {
    return lanes > 1 && messageCount > lanes / 2;
  }

  /** Moves on to the next group, and returns false if there is none. */
  boolean nextGroup() {
    for (first += size; first < order.length; first++) {
      size = largestGroup();
      if (isWorthLanes(lanes, size)) {
        return true;
      }
    }
    return false;
  }

  /** Returns how many messages, from {@link #first} on, can form a group. */
  private int largestGroup() {
    int shortest = blocks(0);
    int fitInOneCall = Math.max(lanes, (capacity / (1 + shortest)) & -lanes);
    int members = Math.min(fitInOneCall, order.length - first);
    // A group may have more messages than lanes only if they all have the same number of blocks.
    while (members > lanes && blocks(members - 1) > shortest) {
      members = (members - 1) & -lanes;
    }
    // A message that is longer than the shortest absorbs its extra blocks alone, outside the lanes.
    // It stays in the group only if those extra blocks are under half of all its blocks.
    while (blocks(members - 1) >= 2 * shortest) {
      members--;
    }
    // If the last messages would fill only half the lanes or less, leave them for the next group.
    if (members > lanes && !isWorthLanes(lanes, members & (lanes - 1))) {
      members &= -lanes;
    }
    return members;
  }

  /** Returns the number of messages in the current group. */
  int size() {
    return size;
  }

  /**
   * Returns the group's size, rounded up to a multiple of the number of lanes, because an idle lane
   * needs a state too.
   */
  int stateCount() {
    return (size + lanes - 1) & -lanes;
  }

  /** Returns how many blocks of each message of the group fit in one call to the engine. */
  int blocksPerCall() {
    return capacity / stateCount() - 1;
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
