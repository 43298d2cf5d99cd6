package io.github.groestl4j.generators;

import io.github.groestl4j.generators.SboxCircuit.Gate;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Writes BitsliceRounds, the steps of a round for the java-bitslice kernel. BitsliceEngine defines
 * the terms "slice", "plane" and "pair", and draws the array that the steps work on.
 *
 * <p>Each step is written out for each pair, so that every index is a constant: with an offset,
 * HotSpot 25 loses a tenth of the speed. A step does both slices of its pair, because they are
 * independent and the CPU can overlap them. For the same reason the S-box is cut in two. Whole, it
 * is so long a chain that the CPU cannot see past it to the other slice. The steps for one slice
 * serve the output transformation of the narrow width, which has only P to compute.
 */
final class BitsliceRoundsGenerator {
  private static final int SLICES = 4;
  private static final int PLANES = 8 * SLICES;
  private static final int WORDS = PLANES + SLICES * SboxCircuit.HANDED_OVER.size();

  /** The slices from {@code first} up to {@code end}, and how the names of their steps end. */
  private record Slices(String name, int first, int end) {}

  private final KernelClass out =
      new KernelClass("BitsliceRounds", getClass(), "The steps of a round for BitsliceEngine.");

  GeneratedFile generate() {
    out.line("");
    out.line("/** The length of the array that the steps work on. */");
    out.line("static final int WORDS = %d;", WORDS);
    Permutation.ALL.forEach(this::swapMasks);
    Slices firstSlice = new Slices("FirstSlice", 0, 1);
    Slices firstPair = new Slices("FirstPair", 0, 2);
    Slices secondPair = new Slices("SecondPair", 2, 4);
    List.of(firstSlice, firstPair, new Slices("BothPairs", 0, 4)).forEach(this::addAndTurn);
    exchange(firstPair, Permutation.ALL.get(2));
    exchange(secondPair, Permutation.ALL.get(3));
    for (Slices slices : List.of(firstSlice, firstPair, secondPair)) {
      step("Applies the first half of SubBytes.", "startSub", slices, this::startSub);
      step("Applies the second half of SubBytes.", "finishSub", slices, this::finishSub);
      step("Applies MixBytes.", "mix", slices, this::mix);
    }
    transpose();
    return out.finish();
  }

  private void swapMasks(Permutation f) {
    out.method(
        "Returns the masks of the three stages of swaps that rotate the rows of a slice.",
        "long[] %sMasks()",
        f.name());
    out.line(
        "return new long[] {%s};",
        IntStream.of(1, 2, 4)
            .mapToObj(distance -> "0x%016xL".formatted(swaps(f, distance)))
            .collect(Collectors.joining(", ")));
    out.line("}");
  }

  /**
   * Returns the mask for one of the three stages of swaps that rotate each row. The mask marks the
   * lower bit of each pair to swap. The stage with distance 1 gives bit 0 of each byte's column
   * number its final value, distance 2 does so for bit 1, and distance 4 for bit 2.
   */
  private static long swaps(Permutation f, int distance) {
    long mask = 0;
    for (int bit = 0; bit < 64; bit++) {
      int from = bit % 8;
      int to = (from - f.shifts().get(bit / 8)) & 7;
      int now = (from & -distance) | (to & (distance - 1));
      mask |= ((from ^ to) & distance) == 0 ? 0 : 1L << (bit - from + (now & ~distance));
    }
    return mask;
  }

  /**
   * Emits AddRoundConstant and the rotation of the rows, as one flat loop. HotSpot's C2 compiler
   * turns it into vector instructions, but does so well only if the loop's bound is a constant. A
   * swap usually ends in {@code t ^ (t << distance)}. The sum is the same value, and without
   * vectors it is one x86 instruction (lea) for the distances 1 and 2.
   */
  private void addAndTurn(Slices slices) {
    out.method(
        "Applies AddRoundConstant, and rotates the rows within each slice.",
        "void addAndTurn%s(long[] s, long[] constant, long[] masks)",
        slices.name());
    out.line("for (int i = 0; i < %d; i++) {", 8 * slices.end());
    out.line("long a = s[i] ^ constant[i], t;");
    for (int stage = 0; stage < 3; stage++) {
      out.line(
          "t = (a ^ (a >>> %d)) & masks[i%s]; a ^= t + (t << %1$d);",
          1 << stage, stage == 0 ? "" : " + " + stage * PLANES);
    }
    out.line("s[i] = a;");
    out.line("}");
    out.line("}");
  }

  private void exchange(Slices pair, Permutation f) {
    long mask = 0;
    for (int bit = 0; bit < 64; bit++) {
      mask |= f.source(bit % 8, bit / 8) < 8 ? 0 : 1L << bit;
    }
    out.method(
        "Completes a wide ShiftBytes: the two slices exchange the bytes that belong to the other.",
        "void exchange%s(long[] s)",
        pair.name());
    out.line("long a, b, t;");
    // The highest index comes first, so that the first bounds check covers all the others.
    for (int a = 8 * pair.first() + 7; a >= 8 * pair.first(); a--) {
      out.line(
          "b = s[%d]; a = s[%d]; t = (a ^ b) & 0x%016xL; s[%2$d] = a ^ t; s[%1$d] = b ^ t;",
          a + 8, a, mask);
    }
    out.line("}");
  }

  /** Emits a method that does the same to each of the slices. */
  private void step(String comment, String name, Slices slices, IntConsumer ofSlice) {
    out.method(comment, "void %s%s(long[] s)", name, slices.name());
    out.line(
        "// Never true. Android's runtime compiles a method this long only if it has a branch.");
    out.line("if (s.length < WORDS) {");
    out.line("throw new AssertionError();");
    out.line("}");
    for (int slice = slices.first(); slice < slices.end(); slice++) {
      out.line("{");
      ofSlice.accept(slice);
      out.line("}");
    }
    out.line("}");
  }

  private void startSub(int slice) {
    gates(SboxCircuit.FIRST_HALF, slice);
  }

  private void finishSub(int slice) {
    gates(SboxCircuit.SECOND_HALF, slice);
  }

  /**
   * Emits gates. A value is loaded at its first use and stored as soon as it is known, so that few
   * values need a register at once. The second half reads x7 before it stores s7 in its place.
   */
  private void gates(List<Gate> gates, int slice) {
    Set<String> known = new HashSet<>();
    for (Gate gate : gates) {
      StringBuilder line = new StringBuilder("long ");
      for (String operand : List.of(gate.left(), gate.right())) {
        if (known.add(operand)) {
          line.append("%s = %s, ".formatted(operand, word(operand, slice)));
        }
      }
      String result = gate.result();
      known.add(result);
      line.append("%s = %s %s %s;".formatted(result, gate.left(), gate.operator(), gate.right()));
      if (result.startsWith("s") || SboxCircuit.HANDED_OVER.contains(result)) {
        line.append(" %s = %s;".formatted(word(result, slice), result));
      }
      out.line(line.toString());
    }
  }

  /** Returns the element of the array that holds an input, an output or a handed-over value. */
  private static String word(String value, int slice) {
    int handedOver = SboxCircuit.HANDED_OVER.indexOf(value);
    int index =
        handedOver < 0
            ? 8 * slice + 7 - Integer.parseInt(value.substring(1))
            : PLANES + slice * SboxCircuit.HANDED_OVER.size() + handedOver;
    return "s[" + index + "]";
  }

  /**
   * Emits MixBytes. It follows formula (3) of the Grøstl Implementation Guide, which turns the rows
   * a[i] into the rows b[i]:
   *
   * <pre>
   * t[i] = a[i] ^ a[i + 1]    x[i] = t[i] ^ t[i + 3]    y[i] = a[i + 6] ^ t[i] ^ t[i + 2]
   * b[i] = 2 * (2 * x[i + 3] ^ y[i + 7]) ^ y[i + 4]
   * </pre>
   *
   * <p>Doubling in GF(256) needs no shift here: plane k becomes plane k + 1, and plane 7 becomes
   * plane 0 and is also xored into planes 1, 3 and 4.
   */
  private void mix(int slice) {
    out.line("long a, t;");
    formulaTerms(slice, 6);
    formulaTerms(slice, 7);
    out.line("long carry = x6 ^ y7;");
    Set<Integer> takesTop = Set.of(0, 1, 3, 4);
    for (int k = 0; k < 8; k++) {
      if (k < 6) {
        formulaTerms(slice, k);
      }
      List<String> terms = new ArrayList<>();
      terms.addAll(k >= 2 ? List.of("x" + (k - 2)) : List.of());
      terms.addAll(takesTop.contains(k - 1) ? List.of("x7") : List.of());
      terms.addAll(k >= 1 ? List.of("y" + (k - 1)) : List.of());
      terms.addAll(takesTop.contains(k) ? List.of("carry") : List.of());
      out.line(
          "t = %s; s[%d] = %s ^ y%d;", String.join(" ^ ", terms), 8 * slice + k, down("t", 3), k);
    }
  }

  /**
   * Emits plane k of the terms x[i] and y[i + 4] of the formula at {@link #mix}. Two of the three
   * terms of y[i + 4] share a rotation.
   */
  private void formulaTerms(int slice, int k) {
    out.line(
        "a = s[%d]; t = a ^ %s; long x%d = t ^ %s;", 8 * slice + k, down("a", 1), k, down("t", 3));
    out.line("t = %s; a ^= t; long y%d = t ^ %s;", down("t", 4), k, down("a", 2));
  }

  /**
   * Returns an expression that moves row i + {@code rows} of a plane to row i, for every i. A JIT
   * compiler recognizes the two shifts as a rotation, and an interpreter is spared a call.
   */
  private static String down(String plane, int rows) {
    return "((%s >>> %d) | (%1$s << %d))".formatted(plane, 8 * rows, 64 - 8 * rows);
  }

  private void transpose() {
    out.method(
        "Turns the eight columns that start at words[first] into planes, or planes into columns.",
        "void transpose(long[] words, int first)");
    out.line("long t;");
    for (int i = 0; i < 8; i++) {
      out.line("long w%d = words[first + %1$d];", i);
    }
    for (int distance = 1; distance < 8; distance *= 2) {
      long mask = Long.divideUnsigned(-1, (1L << distance) + 1);
      for (int i = 0; i < 8; i++) {
        if ((i & distance) == 0) {
          out.line(
              "t = ((w%d >>> %d) ^ w%d) & 0x%016xL; w%1$d ^= t << %2$d; w%3$d ^= t;",
              i, distance, i + distance, mask);
        }
      }
    }
    for (int i = 0; i < 8; i++) {
      out.line("words[first + %d] = w%1$d;", i);
    }
    out.line("}");
  }
}
