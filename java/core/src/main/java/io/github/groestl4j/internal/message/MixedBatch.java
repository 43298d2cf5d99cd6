package io.github.groestl4j.internal.message;

import io.github.groestl4j.internal.engine.Engine;
import io.github.groestl4j.internal.engine.Scratch;
import java.util.Arrays;

/**
 * Hashes a mixed batch: messages of any lengths, each in its own array. The groups that {@link
 * BatchPlan} finds are hashed side by side, and the other messages one by one.
 */
public final class MixedBatch extends LaneBatch {
  private static final byte[] NONE = {};

  private final BatchPlan plan;
  private final byte[][] messages;
  private final byte[][] digests;

  private byte[] work = NONE;

  /** How many bytes at the start of {@link #work} must be wiped afterwards. */
  private int usedBytes;

  private MixedBatch(BoundFunction function, BatchPlan plan, byte[][] messages, byte[][] digests) {
    super(function);
    this.plan = plan;
    this.messages = messages;
    this.digests = digests;
  }

  /** Returns the digest of each message, in the order of the messages. */
  public static byte[][] hashEach(BoundFunction function, byte[][] messages) {
    for (int i = 0; i < Checks.notNull(messages, "messages").length; i++) {
      if (messages[i] == null) {
        throw new NullPointerException("messages[" + i + "] is null");
      }
    }
    byte[][] digests = new byte[messages.length][];
    Engine engine = function.handle.engine();
    if (BatchPlan.isWorthMaking(function.framing, engine, messages)) {
      BatchPlan plan = new BatchPlan(function.framing, engine, messages);
      new MixedBatch(function, plan, messages, digests).hashGroups();
    }
    for (int i = 0; i < digests.length; i++) {
      if (digests[i] == null) {
        digests[i] = function.hash(messages[i], 0, messages[i].length);
      }
    }
    return digests;
  }

  private void hashGroups() {
    while (plan.nextGroup()) {
      if (sharesPadding()) {
        hashPacked();
      } else {
        hashByBlocks();
      }
    }
    if (usedBytes > 0) {
      Scratch.giveBack(work, usedBytes);
    }
  }

  private byte[] message(int member) {
    return messages[plan.index(member)];
  }

  private void reserve(int bytes) {
    if (work.length < bytes) {
      Scratch.clear(work, 0, usedBytes);
      work = Scratch.borrow(bytes);
    }
    usedBytes = Math.max(usedBytes, bytes);
  }

  /**
   * Returns whether the group's messages all have the same length, which is a whole number of
   * blocks. Such messages all end in the same block of padding, and a packed batch computes the
   * permutation Q of that block only once.
   */
  private boolean sharesPadding() {
    int members = plan.size();
    int length = message(0).length;
    if (length == 0 || length % framing.width.bytes != 0 || length > Engine.WORK_BYTES / members) {
      return false;
    }
    for (int i = 1; i < members; i++) {
      if (message(i).length != length) {
        return false;
      }
    }
    return true;
  }

  private void hashPacked() {
    int members = plan.size();
    int length = message(0).length;
    reserve(members * length);
    for (int i = 0; i < members; i++) {
      System.arraycopy(message(i), 0, work, i * length, length);
    }
    engine.hashPacked(framing, work, 0, length, members, work, 0);
    for (int i = 0, at = 0; i < members; i++, at += framing.digestLength) {
      digests[plan.index(i)] = Arrays.copyOfRange(work, at, at + framing.digestLength);
    }
  }

  /**
   * Hashes the group side by side. Every message passes the same number of blocks through the
   * lanes: the number that the shortest message has. {@link #startStates} first absorbs the extra
   * blocks of the longer messages.
   */
  private void hashByBlocks() {
    int sharedBlocks = plan.blocks(0);
    reserve(workBytes(plan.size(), sharedBlocks));
    startStates(sharedBlocks);
    hashInLanes(work, plan.size(), sharedBlocks);
    for (int i = 0; i < plan.size(); i++) {
      byte[] digest = new byte[framing.digestLength];
      framing.truncate(work, i << shift, digest, 0);
      digests[plan.index(i)] = digest;
    }
  }

  /**
   * Writes each message's initial value. A message that is longer than the shortest then absorbs
   * its extra blocks alone. The extra blocks are taken from the start of the message and are under
   * half of its blocks, so they hold no padding.
   */
  private void startStates(int sharedBlocks) {
    framing.startAll(work, plan.size());
    // Engine.absorb works only on the first state in the array. That state belongs to the shortest
    // message, which has no extra blocks. So each longer message borrows the place, moves its
    // result to its own place, and restores the initial value.
    for (int i = plan.size() - 1; plan.blocks(i) > sharedBlocks; i--) {
      engine.absorb(work, message(i), 0, plan.blocks(i) - sharedBlocks);
      System.arraycopy(work, 0, work, i << shift, framing.width.bytes);
      framing.start(work, 0);
    }
  }

  @Override
  void fillRuns(byte[] to, int firstRun, int members, int blocksLeft, int runBlocks) {
    for (int i = 0, run = firstRun; i < members; i++, run += runBlocks << shift) {
      byte[] message = message(i);
      int earlierBlocks = plan.blocks(i) - blocksLeft;
      int bytes = Math.min(message.length - (earlierBlocks << shift), runBlocks << shift);
      System.arraycopy(message, earlierBlocks << shift, to, run, bytes);
      padIfLast(to, run, bytes, runBlocks, earlierBlocks);
    }
  }
}
