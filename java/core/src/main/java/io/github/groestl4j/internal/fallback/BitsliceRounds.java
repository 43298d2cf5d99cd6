// Written by BitsliceRoundsGenerator. Edit that generator, not this file.
package io.github.groestl4j.internal.fallback;

/** The steps of a round for BitsliceEngine. */
final class BitsliceRounds {
  private BitsliceRounds() {}

  /** The length of the array that the steps work on. */
  static final int WORDS = 116;

  /** Returns the masks of the three stages of swaps that rotate the rows of a slice. */
  static long[] narrowPMasks() {
    return new long[] {0x5500550055005500L, 0x1133220011332200L, 0x0103070f0e0c0800L};
  }

  /** Returns the masks of the three stages of swaps that rotate the rows of a slice. */
  static long[] narrowQMasks() {
    return new long[] {0x0000000055555555L, 0x3300330011221122L, 0x030f0c0001070e08L};
  }

  /** Returns the masks of the three stages of swaps that rotate the rows of a slice. */
  static long[] widePMasks() {
    return new long[] {0x5500550055005500L, 0x1133220011332200L, 0x0e03070f0e0c0800L};
  }

  /** Returns the masks of the three stages of swaps that rotate the rows of a slice. */
  static long[] wideQMasks() {
    return new long[] {0x0000000055555555L, 0x3300330011221122L, 0x030f0c000e070e08L};
  }

  /** Applies AddRoundConstant, and rotates the rows within each slice. */
  static void addAndTurnFirstSlice(long[] s, long[] constant, long[] masks) {
    for (int i = 0; i < 8; i++) {
      long a = s[i] ^ constant[i], t;
      t = (a ^ (a >>> 1)) & masks[i]; a ^= t + (t << 1);
      t = (a ^ (a >>> 2)) & masks[i + 32]; a ^= t + (t << 2);
      t = (a ^ (a >>> 4)) & masks[i + 64]; a ^= t + (t << 4);
      s[i] = a;
    }
  }

  /** Applies AddRoundConstant, and rotates the rows within each slice. */
  static void addAndTurnFirstPair(long[] s, long[] constant, long[] masks) {
    for (int i = 0; i < 16; i++) {
      long a = s[i] ^ constant[i], t;
      t = (a ^ (a >>> 1)) & masks[i]; a ^= t + (t << 1);
      t = (a ^ (a >>> 2)) & masks[i + 32]; a ^= t + (t << 2);
      t = (a ^ (a >>> 4)) & masks[i + 64]; a ^= t + (t << 4);
      s[i] = a;
    }
  }

  /** Applies AddRoundConstant, and rotates the rows within each slice. */
  static void addAndTurnBothPairs(long[] s, long[] constant, long[] masks) {
    for (int i = 0; i < 32; i++) {
      long a = s[i] ^ constant[i], t;
      t = (a ^ (a >>> 1)) & masks[i]; a ^= t + (t << 1);
      t = (a ^ (a >>> 2)) & masks[i + 32]; a ^= t + (t << 2);
      t = (a ^ (a >>> 4)) & masks[i + 64]; a ^= t + (t << 4);
      s[i] = a;
    }
  }

  /** Completes a wide ShiftBytes: the two slices exchange the bytes that belong to the other. */
  static void exchangeFirstPair(long[] s) {
    long a, b, t;
    b = s[15]; a = s[7]; t = (a ^ b) & 0x1ffcf8f0e0c08000L; s[7] = a ^ t; s[15] = b ^ t;
    b = s[14]; a = s[6]; t = (a ^ b) & 0x1ffcf8f0e0c08000L; s[6] = a ^ t; s[14] = b ^ t;
    b = s[13]; a = s[5]; t = (a ^ b) & 0x1ffcf8f0e0c08000L; s[5] = a ^ t; s[13] = b ^ t;
    b = s[12]; a = s[4]; t = (a ^ b) & 0x1ffcf8f0e0c08000L; s[4] = a ^ t; s[12] = b ^ t;
    b = s[11]; a = s[3]; t = (a ^ b) & 0x1ffcf8f0e0c08000L; s[3] = a ^ t; s[11] = b ^ t;
    b = s[10]; a = s[2]; t = (a ^ b) & 0x1ffcf8f0e0c08000L; s[2] = a ^ t; s[10] = b ^ t;
    b = s[9]; a = s[1]; t = (a ^ b) & 0x1ffcf8f0e0c08000L; s[1] = a ^ t; s[9] = b ^ t;
    b = s[8]; a = s[0]; t = (a ^ b) & 0x1ffcf8f0e0c08000L; s[0] = a ^ t; s[8] = b ^ t;
  }

  /** Completes a wide ShiftBytes: the two slices exchange the bytes that belong to the other. */
  static void exchangeSecondPair(long[] s) {
    long a, b, t;
    b = s[31]; a = s[23]; t = (a ^ b) & 0xfcf0c0001ff8e080L; s[23] = a ^ t; s[31] = b ^ t;
    b = s[30]; a = s[22]; t = (a ^ b) & 0xfcf0c0001ff8e080L; s[22] = a ^ t; s[30] = b ^ t;
    b = s[29]; a = s[21]; t = (a ^ b) & 0xfcf0c0001ff8e080L; s[21] = a ^ t; s[29] = b ^ t;
    b = s[28]; a = s[20]; t = (a ^ b) & 0xfcf0c0001ff8e080L; s[20] = a ^ t; s[28] = b ^ t;
    b = s[27]; a = s[19]; t = (a ^ b) & 0xfcf0c0001ff8e080L; s[19] = a ^ t; s[27] = b ^ t;
    b = s[26]; a = s[18]; t = (a ^ b) & 0xfcf0c0001ff8e080L; s[18] = a ^ t; s[26] = b ^ t;
    b = s[25]; a = s[17]; t = (a ^ b) & 0xfcf0c0001ff8e080L; s[17] = a ^ t; s[25] = b ^ t;
    b = s[24]; a = s[16]; t = (a ^ b) & 0xfcf0c0001ff8e080L; s[16] = a ^ t; s[24] = b ^ t;
  }

  /** Applies the first half of SubBytes. */
  static void startSubFirstSlice(long[] s) {
    // Never true. Android's runtime compiles a method this long only if it has a branch.
    if (s.length < WORDS) {
      throw new AssertionError();
    }
    {
      long x1 = s[6], x2 = s[5], t0 = x1 ^ x2;
      long x7 = s[0], y1 = x7 ^ t0; s[32] = y1;
      long x3 = s[4], y4 = y1 ^ x3; s[33] = y4;
      long x5 = s[2], y14 = x3 ^ x5; s[34] = y14;
      long x6 = s[1], y5 = x6 ^ y1; s[35] = y5;
      long x0 = s[7], y13 = x6 ^ x0; s[36] = y13;
      long y12 = y14 ^ y13; s[37] = y12;
      long x4 = s[3], t1 = y12 ^ x4;
      long y15 = t1 ^ x5; s[38] = y15;
      long y8 = x0 ^ x5; s[39] = y8;
      long t2 = y12 & y15;
      long y6 = y15 ^ x7; s[40] = y6;
      long y20 = t1 ^ x1;
      long y2 = y1 ^ x0; s[41] = y2;
      long y9 = x3 ^ x0; s[42] = y9;
      long t8 = y5 & y1;
      long y3 = y5 ^ y8; s[43] = y3;
      long y11 = y9 ^ y20; s[44] = y11;
      long y7 = x7 ^ y11; s[45] = y7;
      long t12 = y9 & y11;
      long y10 = t0 ^ y15; s[46] = y10;
      long y16 = t0 ^ y11; s[47] = y16;
      long t5 = y4 & x7;
      long t15 = y8 & y10;
      long t7 = y16 & y13;
      long t16 = t12 ^ t15;
      long y17 = y10 ^ y11; s[48] = y17;
      long t3 = y6 & y3;
      long t10 = y7 & y2;
      long t6 = t5 ^ t2;
      long t4 = t3 ^ t2;
      long t13 = y17 & y14;
      long y21 = y16 ^ y13;
      long y19 = y10 ^ y8;
      long t14 = t13 ^ t12;
      long y18 = x0 ^ y16;
      long t17 = t14 ^ t4;
      long t11 = t10 ^ t7;
      long t9 = t8 ^ t7;
      long t18 = t16 ^ t6;
      long t22 = y19 ^ t18;
      long t20 = t11 ^ t16;
      long t21 = t17 ^ y20;
      long t19 = t9 ^ t14;
      long t24 = t20 ^ y18;
      long t23 = y21 ^ t19;
      long t30 = t24 ^ t23;
      long t25 = t22 ^ t21;
      long t26 = t23 & t21;
      long t31 = t22 ^ t26;
      long t32 = t31 & t30;
      long t33 = t24 ^ t32; s[49] = t33;
      long t27 = t24 ^ t26;
      long t35 = t33 ^ t27;
      long t34 = t23 ^ t33;
      long t36 = t35 & t24;
      long t28 = t25 & t27;
      long t37 = t34 ^ t36; s[50] = t37;
      long t29 = t22 ^ t28; s[51] = t29;
      long t38 = t27 ^ t36;
      long t39 = t29 & t38;
      long t40 = t39 ^ t25; s[52] = t40;
    }
  }

  /** Applies the second half of SubBytes. */
  static void finishSubFirstSlice(long[] s) {
    // Never true. Android's runtime compiles a method this long only if it has a branch.
    if (s.length < WORDS) {
      throw new AssertionError();
    }
    {
      long t37 = s[50], y6 = s[40], z1 = t37 & y6;
      long t33 = s[49], t29 = s[51], t42 = t33 ^ t29;
      long t40 = s[52], t41 = t37 ^ t40;
      long t44 = t33 ^ t37;
      long t45 = t42 ^ t41;
      long y1 = s[32], z4 = y1 & t40;
      long y9 = s[42], z15 = t42 & y9;
      long y14 = s[34], z16 = t45 & y14;
      long t46 = z15 ^ z16;
      long y17 = s[48], z7 = y17 & t45;
      long y12 = s[37], z9 = t44 & y12;
      long y11 = s[44], z6 = y11 & t42;
      long t43 = t40 ^ t29;
      long t54 = z6 ^ z7;
      long y16 = s[47], z3 = y16 & t43;
      long y15 = s[38], z0 = t44 & y15;
      long y3 = s[43], z10 = y3 & t37;
      long t53 = z0 ^ z3;
      long t59 = t54 ^ z3;
      long t49 = z9 ^ z10;
      long t58 = t46 ^ z4;
      long t63 = t49 ^ t58;
      long s0 = t63 ^ t59; s[7] = s0;
      long y13 = s[36], z12 = y13 & t43;
      long y10 = s[46], z8 = t41 & y10;
      long t66 = t63 ^ z1;
      long t52 = z8 ^ z7;
      long s3 = t53 ^ t66; s[4] = s3;
      long x7 = s[0], z2 = t33 & x7;
      long t62 = t58 ^ t52;
      long y8 = s[39], z17 = y8 & t41;
      long t64 = t59 ^ z4;
      long t50 = z2 ^ z12;
      long t57 = t53 ^ t50;
      long y2 = s[41], z14 = y2 & t29;
      long t61 = z14 ^ t57;
      long t65 = t61 ^ t62;
      long t67 = t65 ^ t64;
      long t55 = z17 ^ z16;
      long s2 = t55 ^ t67; s[5] = s2;
      long y5 = s[35], z13 = t40 & y5;
      long y4 = s[33], z11 = t33 & y4;
      long t47 = z11 ^ z10;
      long y7 = s[45], z5 = t29 & y7;
      long t60 = t46 ^ t57;
      long t51 = z2 ^ z5;
      long s5 = t47 ^ t65; s[2] = s5;
      long s1 = t64 ^ s3; s[6] = s1;
      long s4 = t66 ^ t51; s[3] = s4;
      long t48 = z13 ^ z5;
      long s7 = t60 ^ t48; s[0] = s7;
      long t56 = z12 ^ t48;
      long s6 = t56 ^ t62; s[1] = s6;
    }
  }

  /** Applies MixBytes. */
  static void mixFirstSlice(long[] s) {
    // Never true. Android's runtime compiles a method this long only if it has a branch.
    if (s.length < WORDS) {
      throw new AssertionError();
    }
    {
      long a, t;
      a = s[6]; t = a ^ ((a >>> 8) | (a << 56)); long x6 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y6 = t ^ ((a >>> 16) | (a << 48));
      a = s[7]; t = a ^ ((a >>> 8) | (a << 56)); long x7 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y7 = t ^ ((a >>> 16) | (a << 48));
      long carry = x6 ^ y7;
      a = s[0]; t = a ^ ((a >>> 8) | (a << 56)); long x0 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y0 = t ^ ((a >>> 16) | (a << 48));
      t = carry; s[0] = ((t >>> 24) | (t << 40)) ^ y0;
      a = s[1]; t = a ^ ((a >>> 8) | (a << 56)); long x1 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y1 = t ^ ((a >>> 16) | (a << 48));
      t = x7 ^ y0 ^ carry; s[1] = ((t >>> 24) | (t << 40)) ^ y1;
      a = s[2]; t = a ^ ((a >>> 8) | (a << 56)); long x2 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y2 = t ^ ((a >>> 16) | (a << 48));
      t = x0 ^ x7 ^ y1; s[2] = ((t >>> 24) | (t << 40)) ^ y2;
      a = s[3]; t = a ^ ((a >>> 8) | (a << 56)); long x3 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y3 = t ^ ((a >>> 16) | (a << 48));
      t = x1 ^ y2 ^ carry; s[3] = ((t >>> 24) | (t << 40)) ^ y3;
      a = s[4]; t = a ^ ((a >>> 8) | (a << 56)); long x4 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y4 = t ^ ((a >>> 16) | (a << 48));
      t = x2 ^ x7 ^ y3 ^ carry; s[4] = ((t >>> 24) | (t << 40)) ^ y4;
      a = s[5]; t = a ^ ((a >>> 8) | (a << 56)); long x5 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y5 = t ^ ((a >>> 16) | (a << 48));
      t = x3 ^ x7 ^ y4; s[5] = ((t >>> 24) | (t << 40)) ^ y5;
      t = x4 ^ y5; s[6] = ((t >>> 24) | (t << 40)) ^ y6;
      t = x5 ^ y6; s[7] = ((t >>> 24) | (t << 40)) ^ y7;
    }
  }

  /** Applies the first half of SubBytes. */
  static void startSubFirstPair(long[] s) {
    // Never true. Android's runtime compiles a method this long only if it has a branch.
    if (s.length < WORDS) {
      throw new AssertionError();
    }
    {
      long x1 = s[6], x2 = s[5], t0 = x1 ^ x2;
      long x7 = s[0], y1 = x7 ^ t0; s[32] = y1;
      long x3 = s[4], y4 = y1 ^ x3; s[33] = y4;
      long x5 = s[2], y14 = x3 ^ x5; s[34] = y14;
      long x6 = s[1], y5 = x6 ^ y1; s[35] = y5;
      long x0 = s[7], y13 = x6 ^ x0; s[36] = y13;
      long y12 = y14 ^ y13; s[37] = y12;
      long x4 = s[3], t1 = y12 ^ x4;
      long y15 = t1 ^ x5; s[38] = y15;
      long y8 = x0 ^ x5; s[39] = y8;
      long t2 = y12 & y15;
      long y6 = y15 ^ x7; s[40] = y6;
      long y20 = t1 ^ x1;
      long y2 = y1 ^ x0; s[41] = y2;
      long y9 = x3 ^ x0; s[42] = y9;
      long t8 = y5 & y1;
      long y3 = y5 ^ y8; s[43] = y3;
      long y11 = y9 ^ y20; s[44] = y11;
      long y7 = x7 ^ y11; s[45] = y7;
      long t12 = y9 & y11;
      long y10 = t0 ^ y15; s[46] = y10;
      long y16 = t0 ^ y11; s[47] = y16;
      long t5 = y4 & x7;
      long t15 = y8 & y10;
      long t7 = y16 & y13;
      long t16 = t12 ^ t15;
      long y17 = y10 ^ y11; s[48] = y17;
      long t3 = y6 & y3;
      long t10 = y7 & y2;
      long t6 = t5 ^ t2;
      long t4 = t3 ^ t2;
      long t13 = y17 & y14;
      long y21 = y16 ^ y13;
      long y19 = y10 ^ y8;
      long t14 = t13 ^ t12;
      long y18 = x0 ^ y16;
      long t17 = t14 ^ t4;
      long t11 = t10 ^ t7;
      long t9 = t8 ^ t7;
      long t18 = t16 ^ t6;
      long t22 = y19 ^ t18;
      long t20 = t11 ^ t16;
      long t21 = t17 ^ y20;
      long t19 = t9 ^ t14;
      long t24 = t20 ^ y18;
      long t23 = y21 ^ t19;
      long t30 = t24 ^ t23;
      long t25 = t22 ^ t21;
      long t26 = t23 & t21;
      long t31 = t22 ^ t26;
      long t32 = t31 & t30;
      long t33 = t24 ^ t32; s[49] = t33;
      long t27 = t24 ^ t26;
      long t35 = t33 ^ t27;
      long t34 = t23 ^ t33;
      long t36 = t35 & t24;
      long t28 = t25 & t27;
      long t37 = t34 ^ t36; s[50] = t37;
      long t29 = t22 ^ t28; s[51] = t29;
      long t38 = t27 ^ t36;
      long t39 = t29 & t38;
      long t40 = t39 ^ t25; s[52] = t40;
    }
    {
      long x1 = s[14], x2 = s[13], t0 = x1 ^ x2;
      long x7 = s[8], y1 = x7 ^ t0; s[53] = y1;
      long x3 = s[12], y4 = y1 ^ x3; s[54] = y4;
      long x5 = s[10], y14 = x3 ^ x5; s[55] = y14;
      long x6 = s[9], y5 = x6 ^ y1; s[56] = y5;
      long x0 = s[15], y13 = x6 ^ x0; s[57] = y13;
      long y12 = y14 ^ y13; s[58] = y12;
      long x4 = s[11], t1 = y12 ^ x4;
      long y15 = t1 ^ x5; s[59] = y15;
      long y8 = x0 ^ x5; s[60] = y8;
      long t2 = y12 & y15;
      long y6 = y15 ^ x7; s[61] = y6;
      long y20 = t1 ^ x1;
      long y2 = y1 ^ x0; s[62] = y2;
      long y9 = x3 ^ x0; s[63] = y9;
      long t8 = y5 & y1;
      long y3 = y5 ^ y8; s[64] = y3;
      long y11 = y9 ^ y20; s[65] = y11;
      long y7 = x7 ^ y11; s[66] = y7;
      long t12 = y9 & y11;
      long y10 = t0 ^ y15; s[67] = y10;
      long y16 = t0 ^ y11; s[68] = y16;
      long t5 = y4 & x7;
      long t15 = y8 & y10;
      long t7 = y16 & y13;
      long t16 = t12 ^ t15;
      long y17 = y10 ^ y11; s[69] = y17;
      long t3 = y6 & y3;
      long t10 = y7 & y2;
      long t6 = t5 ^ t2;
      long t4 = t3 ^ t2;
      long t13 = y17 & y14;
      long y21 = y16 ^ y13;
      long y19 = y10 ^ y8;
      long t14 = t13 ^ t12;
      long y18 = x0 ^ y16;
      long t17 = t14 ^ t4;
      long t11 = t10 ^ t7;
      long t9 = t8 ^ t7;
      long t18 = t16 ^ t6;
      long t22 = y19 ^ t18;
      long t20 = t11 ^ t16;
      long t21 = t17 ^ y20;
      long t19 = t9 ^ t14;
      long t24 = t20 ^ y18;
      long t23 = y21 ^ t19;
      long t30 = t24 ^ t23;
      long t25 = t22 ^ t21;
      long t26 = t23 & t21;
      long t31 = t22 ^ t26;
      long t32 = t31 & t30;
      long t33 = t24 ^ t32; s[70] = t33;
      long t27 = t24 ^ t26;
      long t35 = t33 ^ t27;
      long t34 = t23 ^ t33;
      long t36 = t35 & t24;
      long t28 = t25 & t27;
      long t37 = t34 ^ t36; s[71] = t37;
      long t29 = t22 ^ t28; s[72] = t29;
      long t38 = t27 ^ t36;
      long t39 = t29 & t38;
      long t40 = t39 ^ t25; s[73] = t40;
    }
  }

  /** Applies the second half of SubBytes. */
  static void finishSubFirstPair(long[] s) {
    // Never true. Android's runtime compiles a method this long only if it has a branch.
    if (s.length < WORDS) {
      throw new AssertionError();
    }
    {
      long t37 = s[50], y6 = s[40], z1 = t37 & y6;
      long t33 = s[49], t29 = s[51], t42 = t33 ^ t29;
      long t40 = s[52], t41 = t37 ^ t40;
      long t44 = t33 ^ t37;
      long t45 = t42 ^ t41;
      long y1 = s[32], z4 = y1 & t40;
      long y9 = s[42], z15 = t42 & y9;
      long y14 = s[34], z16 = t45 & y14;
      long t46 = z15 ^ z16;
      long y17 = s[48], z7 = y17 & t45;
      long y12 = s[37], z9 = t44 & y12;
      long y11 = s[44], z6 = y11 & t42;
      long t43 = t40 ^ t29;
      long t54 = z6 ^ z7;
      long y16 = s[47], z3 = y16 & t43;
      long y15 = s[38], z0 = t44 & y15;
      long y3 = s[43], z10 = y3 & t37;
      long t53 = z0 ^ z3;
      long t59 = t54 ^ z3;
      long t49 = z9 ^ z10;
      long t58 = t46 ^ z4;
      long t63 = t49 ^ t58;
      long s0 = t63 ^ t59; s[7] = s0;
      long y13 = s[36], z12 = y13 & t43;
      long y10 = s[46], z8 = t41 & y10;
      long t66 = t63 ^ z1;
      long t52 = z8 ^ z7;
      long s3 = t53 ^ t66; s[4] = s3;
      long x7 = s[0], z2 = t33 & x7;
      long t62 = t58 ^ t52;
      long y8 = s[39], z17 = y8 & t41;
      long t64 = t59 ^ z4;
      long t50 = z2 ^ z12;
      long t57 = t53 ^ t50;
      long y2 = s[41], z14 = y2 & t29;
      long t61 = z14 ^ t57;
      long t65 = t61 ^ t62;
      long t67 = t65 ^ t64;
      long t55 = z17 ^ z16;
      long s2 = t55 ^ t67; s[5] = s2;
      long y5 = s[35], z13 = t40 & y5;
      long y4 = s[33], z11 = t33 & y4;
      long t47 = z11 ^ z10;
      long y7 = s[45], z5 = t29 & y7;
      long t60 = t46 ^ t57;
      long t51 = z2 ^ z5;
      long s5 = t47 ^ t65; s[2] = s5;
      long s1 = t64 ^ s3; s[6] = s1;
      long s4 = t66 ^ t51; s[3] = s4;
      long t48 = z13 ^ z5;
      long s7 = t60 ^ t48; s[0] = s7;
      long t56 = z12 ^ t48;
      long s6 = t56 ^ t62; s[1] = s6;
    }
    {
      long t37 = s[71], y6 = s[61], z1 = t37 & y6;
      long t33 = s[70], t29 = s[72], t42 = t33 ^ t29;
      long t40 = s[73], t41 = t37 ^ t40;
      long t44 = t33 ^ t37;
      long t45 = t42 ^ t41;
      long y1 = s[53], z4 = y1 & t40;
      long y9 = s[63], z15 = t42 & y9;
      long y14 = s[55], z16 = t45 & y14;
      long t46 = z15 ^ z16;
      long y17 = s[69], z7 = y17 & t45;
      long y12 = s[58], z9 = t44 & y12;
      long y11 = s[65], z6 = y11 & t42;
      long t43 = t40 ^ t29;
      long t54 = z6 ^ z7;
      long y16 = s[68], z3 = y16 & t43;
      long y15 = s[59], z0 = t44 & y15;
      long y3 = s[64], z10 = y3 & t37;
      long t53 = z0 ^ z3;
      long t59 = t54 ^ z3;
      long t49 = z9 ^ z10;
      long t58 = t46 ^ z4;
      long t63 = t49 ^ t58;
      long s0 = t63 ^ t59; s[15] = s0;
      long y13 = s[57], z12 = y13 & t43;
      long y10 = s[67], z8 = t41 & y10;
      long t66 = t63 ^ z1;
      long t52 = z8 ^ z7;
      long s3 = t53 ^ t66; s[12] = s3;
      long x7 = s[8], z2 = t33 & x7;
      long t62 = t58 ^ t52;
      long y8 = s[60], z17 = y8 & t41;
      long t64 = t59 ^ z4;
      long t50 = z2 ^ z12;
      long t57 = t53 ^ t50;
      long y2 = s[62], z14 = y2 & t29;
      long t61 = z14 ^ t57;
      long t65 = t61 ^ t62;
      long t67 = t65 ^ t64;
      long t55 = z17 ^ z16;
      long s2 = t55 ^ t67; s[13] = s2;
      long y5 = s[56], z13 = t40 & y5;
      long y4 = s[54], z11 = t33 & y4;
      long t47 = z11 ^ z10;
      long y7 = s[66], z5 = t29 & y7;
      long t60 = t46 ^ t57;
      long t51 = z2 ^ z5;
      long s5 = t47 ^ t65; s[10] = s5;
      long s1 = t64 ^ s3; s[14] = s1;
      long s4 = t66 ^ t51; s[11] = s4;
      long t48 = z13 ^ z5;
      long s7 = t60 ^ t48; s[8] = s7;
      long t56 = z12 ^ t48;
      long s6 = t56 ^ t62; s[9] = s6;
    }
  }

  /** Applies MixBytes. */
  static void mixFirstPair(long[] s) {
    // Never true. Android's runtime compiles a method this long only if it has a branch.
    if (s.length < WORDS) {
      throw new AssertionError();
    }
    {
      long a, t;
      a = s[6]; t = a ^ ((a >>> 8) | (a << 56)); long x6 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y6 = t ^ ((a >>> 16) | (a << 48));
      a = s[7]; t = a ^ ((a >>> 8) | (a << 56)); long x7 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y7 = t ^ ((a >>> 16) | (a << 48));
      long carry = x6 ^ y7;
      a = s[0]; t = a ^ ((a >>> 8) | (a << 56)); long x0 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y0 = t ^ ((a >>> 16) | (a << 48));
      t = carry; s[0] = ((t >>> 24) | (t << 40)) ^ y0;
      a = s[1]; t = a ^ ((a >>> 8) | (a << 56)); long x1 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y1 = t ^ ((a >>> 16) | (a << 48));
      t = x7 ^ y0 ^ carry; s[1] = ((t >>> 24) | (t << 40)) ^ y1;
      a = s[2]; t = a ^ ((a >>> 8) | (a << 56)); long x2 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y2 = t ^ ((a >>> 16) | (a << 48));
      t = x0 ^ x7 ^ y1; s[2] = ((t >>> 24) | (t << 40)) ^ y2;
      a = s[3]; t = a ^ ((a >>> 8) | (a << 56)); long x3 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y3 = t ^ ((a >>> 16) | (a << 48));
      t = x1 ^ y2 ^ carry; s[3] = ((t >>> 24) | (t << 40)) ^ y3;
      a = s[4]; t = a ^ ((a >>> 8) | (a << 56)); long x4 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y4 = t ^ ((a >>> 16) | (a << 48));
      t = x2 ^ x7 ^ y3 ^ carry; s[4] = ((t >>> 24) | (t << 40)) ^ y4;
      a = s[5]; t = a ^ ((a >>> 8) | (a << 56)); long x5 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y5 = t ^ ((a >>> 16) | (a << 48));
      t = x3 ^ x7 ^ y4; s[5] = ((t >>> 24) | (t << 40)) ^ y5;
      t = x4 ^ y5; s[6] = ((t >>> 24) | (t << 40)) ^ y6;
      t = x5 ^ y6; s[7] = ((t >>> 24) | (t << 40)) ^ y7;
    }
    {
      long a, t;
      a = s[14]; t = a ^ ((a >>> 8) | (a << 56)); long x6 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y6 = t ^ ((a >>> 16) | (a << 48));
      a = s[15]; t = a ^ ((a >>> 8) | (a << 56)); long x7 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y7 = t ^ ((a >>> 16) | (a << 48));
      long carry = x6 ^ y7;
      a = s[8]; t = a ^ ((a >>> 8) | (a << 56)); long x0 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y0 = t ^ ((a >>> 16) | (a << 48));
      t = carry; s[8] = ((t >>> 24) | (t << 40)) ^ y0;
      a = s[9]; t = a ^ ((a >>> 8) | (a << 56)); long x1 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y1 = t ^ ((a >>> 16) | (a << 48));
      t = x7 ^ y0 ^ carry; s[9] = ((t >>> 24) | (t << 40)) ^ y1;
      a = s[10]; t = a ^ ((a >>> 8) | (a << 56)); long x2 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y2 = t ^ ((a >>> 16) | (a << 48));
      t = x0 ^ x7 ^ y1; s[10] = ((t >>> 24) | (t << 40)) ^ y2;
      a = s[11]; t = a ^ ((a >>> 8) | (a << 56)); long x3 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y3 = t ^ ((a >>> 16) | (a << 48));
      t = x1 ^ y2 ^ carry; s[11] = ((t >>> 24) | (t << 40)) ^ y3;
      a = s[12]; t = a ^ ((a >>> 8) | (a << 56)); long x4 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y4 = t ^ ((a >>> 16) | (a << 48));
      t = x2 ^ x7 ^ y3 ^ carry; s[12] = ((t >>> 24) | (t << 40)) ^ y4;
      a = s[13]; t = a ^ ((a >>> 8) | (a << 56)); long x5 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y5 = t ^ ((a >>> 16) | (a << 48));
      t = x3 ^ x7 ^ y4; s[13] = ((t >>> 24) | (t << 40)) ^ y5;
      t = x4 ^ y5; s[14] = ((t >>> 24) | (t << 40)) ^ y6;
      t = x5 ^ y6; s[15] = ((t >>> 24) | (t << 40)) ^ y7;
    }
  }

  /** Applies the first half of SubBytes. */
  static void startSubSecondPair(long[] s) {
    // Never true. Android's runtime compiles a method this long only if it has a branch.
    if (s.length < WORDS) {
      throw new AssertionError();
    }
    {
      long x1 = s[22], x2 = s[21], t0 = x1 ^ x2;
      long x7 = s[16], y1 = x7 ^ t0; s[74] = y1;
      long x3 = s[20], y4 = y1 ^ x3; s[75] = y4;
      long x5 = s[18], y14 = x3 ^ x5; s[76] = y14;
      long x6 = s[17], y5 = x6 ^ y1; s[77] = y5;
      long x0 = s[23], y13 = x6 ^ x0; s[78] = y13;
      long y12 = y14 ^ y13; s[79] = y12;
      long x4 = s[19], t1 = y12 ^ x4;
      long y15 = t1 ^ x5; s[80] = y15;
      long y8 = x0 ^ x5; s[81] = y8;
      long t2 = y12 & y15;
      long y6 = y15 ^ x7; s[82] = y6;
      long y20 = t1 ^ x1;
      long y2 = y1 ^ x0; s[83] = y2;
      long y9 = x3 ^ x0; s[84] = y9;
      long t8 = y5 & y1;
      long y3 = y5 ^ y8; s[85] = y3;
      long y11 = y9 ^ y20; s[86] = y11;
      long y7 = x7 ^ y11; s[87] = y7;
      long t12 = y9 & y11;
      long y10 = t0 ^ y15; s[88] = y10;
      long y16 = t0 ^ y11; s[89] = y16;
      long t5 = y4 & x7;
      long t15 = y8 & y10;
      long t7 = y16 & y13;
      long t16 = t12 ^ t15;
      long y17 = y10 ^ y11; s[90] = y17;
      long t3 = y6 & y3;
      long t10 = y7 & y2;
      long t6 = t5 ^ t2;
      long t4 = t3 ^ t2;
      long t13 = y17 & y14;
      long y21 = y16 ^ y13;
      long y19 = y10 ^ y8;
      long t14 = t13 ^ t12;
      long y18 = x0 ^ y16;
      long t17 = t14 ^ t4;
      long t11 = t10 ^ t7;
      long t9 = t8 ^ t7;
      long t18 = t16 ^ t6;
      long t22 = y19 ^ t18;
      long t20 = t11 ^ t16;
      long t21 = t17 ^ y20;
      long t19 = t9 ^ t14;
      long t24 = t20 ^ y18;
      long t23 = y21 ^ t19;
      long t30 = t24 ^ t23;
      long t25 = t22 ^ t21;
      long t26 = t23 & t21;
      long t31 = t22 ^ t26;
      long t32 = t31 & t30;
      long t33 = t24 ^ t32; s[91] = t33;
      long t27 = t24 ^ t26;
      long t35 = t33 ^ t27;
      long t34 = t23 ^ t33;
      long t36 = t35 & t24;
      long t28 = t25 & t27;
      long t37 = t34 ^ t36; s[92] = t37;
      long t29 = t22 ^ t28; s[93] = t29;
      long t38 = t27 ^ t36;
      long t39 = t29 & t38;
      long t40 = t39 ^ t25; s[94] = t40;
    }
    {
      long x1 = s[30], x2 = s[29], t0 = x1 ^ x2;
      long x7 = s[24], y1 = x7 ^ t0; s[95] = y1;
      long x3 = s[28], y4 = y1 ^ x3; s[96] = y4;
      long x5 = s[26], y14 = x3 ^ x5; s[97] = y14;
      long x6 = s[25], y5 = x6 ^ y1; s[98] = y5;
      long x0 = s[31], y13 = x6 ^ x0; s[99] = y13;
      long y12 = y14 ^ y13; s[100] = y12;
      long x4 = s[27], t1 = y12 ^ x4;
      long y15 = t1 ^ x5; s[101] = y15;
      long y8 = x0 ^ x5; s[102] = y8;
      long t2 = y12 & y15;
      long y6 = y15 ^ x7; s[103] = y6;
      long y20 = t1 ^ x1;
      long y2 = y1 ^ x0; s[104] = y2;
      long y9 = x3 ^ x0; s[105] = y9;
      long t8 = y5 & y1;
      long y3 = y5 ^ y8; s[106] = y3;
      long y11 = y9 ^ y20; s[107] = y11;
      long y7 = x7 ^ y11; s[108] = y7;
      long t12 = y9 & y11;
      long y10 = t0 ^ y15; s[109] = y10;
      long y16 = t0 ^ y11; s[110] = y16;
      long t5 = y4 & x7;
      long t15 = y8 & y10;
      long t7 = y16 & y13;
      long t16 = t12 ^ t15;
      long y17 = y10 ^ y11; s[111] = y17;
      long t3 = y6 & y3;
      long t10 = y7 & y2;
      long t6 = t5 ^ t2;
      long t4 = t3 ^ t2;
      long t13 = y17 & y14;
      long y21 = y16 ^ y13;
      long y19 = y10 ^ y8;
      long t14 = t13 ^ t12;
      long y18 = x0 ^ y16;
      long t17 = t14 ^ t4;
      long t11 = t10 ^ t7;
      long t9 = t8 ^ t7;
      long t18 = t16 ^ t6;
      long t22 = y19 ^ t18;
      long t20 = t11 ^ t16;
      long t21 = t17 ^ y20;
      long t19 = t9 ^ t14;
      long t24 = t20 ^ y18;
      long t23 = y21 ^ t19;
      long t30 = t24 ^ t23;
      long t25 = t22 ^ t21;
      long t26 = t23 & t21;
      long t31 = t22 ^ t26;
      long t32 = t31 & t30;
      long t33 = t24 ^ t32; s[112] = t33;
      long t27 = t24 ^ t26;
      long t35 = t33 ^ t27;
      long t34 = t23 ^ t33;
      long t36 = t35 & t24;
      long t28 = t25 & t27;
      long t37 = t34 ^ t36; s[113] = t37;
      long t29 = t22 ^ t28; s[114] = t29;
      long t38 = t27 ^ t36;
      long t39 = t29 & t38;
      long t40 = t39 ^ t25; s[115] = t40;
    }
  }

  /** Applies the second half of SubBytes. */
  static void finishSubSecondPair(long[] s) {
    // Never true. Android's runtime compiles a method this long only if it has a branch.
    if (s.length < WORDS) {
      throw new AssertionError();
    }
    {
      long t37 = s[92], y6 = s[82], z1 = t37 & y6;
      long t33 = s[91], t29 = s[93], t42 = t33 ^ t29;
      long t40 = s[94], t41 = t37 ^ t40;
      long t44 = t33 ^ t37;
      long t45 = t42 ^ t41;
      long y1 = s[74], z4 = y1 & t40;
      long y9 = s[84], z15 = t42 & y9;
      long y14 = s[76], z16 = t45 & y14;
      long t46 = z15 ^ z16;
      long y17 = s[90], z7 = y17 & t45;
      long y12 = s[79], z9 = t44 & y12;
      long y11 = s[86], z6 = y11 & t42;
      long t43 = t40 ^ t29;
      long t54 = z6 ^ z7;
      long y16 = s[89], z3 = y16 & t43;
      long y15 = s[80], z0 = t44 & y15;
      long y3 = s[85], z10 = y3 & t37;
      long t53 = z0 ^ z3;
      long t59 = t54 ^ z3;
      long t49 = z9 ^ z10;
      long t58 = t46 ^ z4;
      long t63 = t49 ^ t58;
      long s0 = t63 ^ t59; s[23] = s0;
      long y13 = s[78], z12 = y13 & t43;
      long y10 = s[88], z8 = t41 & y10;
      long t66 = t63 ^ z1;
      long t52 = z8 ^ z7;
      long s3 = t53 ^ t66; s[20] = s3;
      long x7 = s[16], z2 = t33 & x7;
      long t62 = t58 ^ t52;
      long y8 = s[81], z17 = y8 & t41;
      long t64 = t59 ^ z4;
      long t50 = z2 ^ z12;
      long t57 = t53 ^ t50;
      long y2 = s[83], z14 = y2 & t29;
      long t61 = z14 ^ t57;
      long t65 = t61 ^ t62;
      long t67 = t65 ^ t64;
      long t55 = z17 ^ z16;
      long s2 = t55 ^ t67; s[21] = s2;
      long y5 = s[77], z13 = t40 & y5;
      long y4 = s[75], z11 = t33 & y4;
      long t47 = z11 ^ z10;
      long y7 = s[87], z5 = t29 & y7;
      long t60 = t46 ^ t57;
      long t51 = z2 ^ z5;
      long s5 = t47 ^ t65; s[18] = s5;
      long s1 = t64 ^ s3; s[22] = s1;
      long s4 = t66 ^ t51; s[19] = s4;
      long t48 = z13 ^ z5;
      long s7 = t60 ^ t48; s[16] = s7;
      long t56 = z12 ^ t48;
      long s6 = t56 ^ t62; s[17] = s6;
    }
    {
      long t37 = s[113], y6 = s[103], z1 = t37 & y6;
      long t33 = s[112], t29 = s[114], t42 = t33 ^ t29;
      long t40 = s[115], t41 = t37 ^ t40;
      long t44 = t33 ^ t37;
      long t45 = t42 ^ t41;
      long y1 = s[95], z4 = y1 & t40;
      long y9 = s[105], z15 = t42 & y9;
      long y14 = s[97], z16 = t45 & y14;
      long t46 = z15 ^ z16;
      long y17 = s[111], z7 = y17 & t45;
      long y12 = s[100], z9 = t44 & y12;
      long y11 = s[107], z6 = y11 & t42;
      long t43 = t40 ^ t29;
      long t54 = z6 ^ z7;
      long y16 = s[110], z3 = y16 & t43;
      long y15 = s[101], z0 = t44 & y15;
      long y3 = s[106], z10 = y3 & t37;
      long t53 = z0 ^ z3;
      long t59 = t54 ^ z3;
      long t49 = z9 ^ z10;
      long t58 = t46 ^ z4;
      long t63 = t49 ^ t58;
      long s0 = t63 ^ t59; s[31] = s0;
      long y13 = s[99], z12 = y13 & t43;
      long y10 = s[109], z8 = t41 & y10;
      long t66 = t63 ^ z1;
      long t52 = z8 ^ z7;
      long s3 = t53 ^ t66; s[28] = s3;
      long x7 = s[24], z2 = t33 & x7;
      long t62 = t58 ^ t52;
      long y8 = s[102], z17 = y8 & t41;
      long t64 = t59 ^ z4;
      long t50 = z2 ^ z12;
      long t57 = t53 ^ t50;
      long y2 = s[104], z14 = y2 & t29;
      long t61 = z14 ^ t57;
      long t65 = t61 ^ t62;
      long t67 = t65 ^ t64;
      long t55 = z17 ^ z16;
      long s2 = t55 ^ t67; s[29] = s2;
      long y5 = s[98], z13 = t40 & y5;
      long y4 = s[96], z11 = t33 & y4;
      long t47 = z11 ^ z10;
      long y7 = s[108], z5 = t29 & y7;
      long t60 = t46 ^ t57;
      long t51 = z2 ^ z5;
      long s5 = t47 ^ t65; s[26] = s5;
      long s1 = t64 ^ s3; s[30] = s1;
      long s4 = t66 ^ t51; s[27] = s4;
      long t48 = z13 ^ z5;
      long s7 = t60 ^ t48; s[24] = s7;
      long t56 = z12 ^ t48;
      long s6 = t56 ^ t62; s[25] = s6;
    }
  }

  /** Applies MixBytes. */
  static void mixSecondPair(long[] s) {
    // Never true. Android's runtime compiles a method this long only if it has a branch.
    if (s.length < WORDS) {
      throw new AssertionError();
    }
    {
      long a, t;
      a = s[22]; t = a ^ ((a >>> 8) | (a << 56)); long x6 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y6 = t ^ ((a >>> 16) | (a << 48));
      a = s[23]; t = a ^ ((a >>> 8) | (a << 56)); long x7 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y7 = t ^ ((a >>> 16) | (a << 48));
      long carry = x6 ^ y7;
      a = s[16]; t = a ^ ((a >>> 8) | (a << 56)); long x0 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y0 = t ^ ((a >>> 16) | (a << 48));
      t = carry; s[16] = ((t >>> 24) | (t << 40)) ^ y0;
      a = s[17]; t = a ^ ((a >>> 8) | (a << 56)); long x1 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y1 = t ^ ((a >>> 16) | (a << 48));
      t = x7 ^ y0 ^ carry; s[17] = ((t >>> 24) | (t << 40)) ^ y1;
      a = s[18]; t = a ^ ((a >>> 8) | (a << 56)); long x2 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y2 = t ^ ((a >>> 16) | (a << 48));
      t = x0 ^ x7 ^ y1; s[18] = ((t >>> 24) | (t << 40)) ^ y2;
      a = s[19]; t = a ^ ((a >>> 8) | (a << 56)); long x3 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y3 = t ^ ((a >>> 16) | (a << 48));
      t = x1 ^ y2 ^ carry; s[19] = ((t >>> 24) | (t << 40)) ^ y3;
      a = s[20]; t = a ^ ((a >>> 8) | (a << 56)); long x4 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y4 = t ^ ((a >>> 16) | (a << 48));
      t = x2 ^ x7 ^ y3 ^ carry; s[20] = ((t >>> 24) | (t << 40)) ^ y4;
      a = s[21]; t = a ^ ((a >>> 8) | (a << 56)); long x5 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y5 = t ^ ((a >>> 16) | (a << 48));
      t = x3 ^ x7 ^ y4; s[21] = ((t >>> 24) | (t << 40)) ^ y5;
      t = x4 ^ y5; s[22] = ((t >>> 24) | (t << 40)) ^ y6;
      t = x5 ^ y6; s[23] = ((t >>> 24) | (t << 40)) ^ y7;
    }
    {
      long a, t;
      a = s[30]; t = a ^ ((a >>> 8) | (a << 56)); long x6 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y6 = t ^ ((a >>> 16) | (a << 48));
      a = s[31]; t = a ^ ((a >>> 8) | (a << 56)); long x7 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y7 = t ^ ((a >>> 16) | (a << 48));
      long carry = x6 ^ y7;
      a = s[24]; t = a ^ ((a >>> 8) | (a << 56)); long x0 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y0 = t ^ ((a >>> 16) | (a << 48));
      t = carry; s[24] = ((t >>> 24) | (t << 40)) ^ y0;
      a = s[25]; t = a ^ ((a >>> 8) | (a << 56)); long x1 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y1 = t ^ ((a >>> 16) | (a << 48));
      t = x7 ^ y0 ^ carry; s[25] = ((t >>> 24) | (t << 40)) ^ y1;
      a = s[26]; t = a ^ ((a >>> 8) | (a << 56)); long x2 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y2 = t ^ ((a >>> 16) | (a << 48));
      t = x0 ^ x7 ^ y1; s[26] = ((t >>> 24) | (t << 40)) ^ y2;
      a = s[27]; t = a ^ ((a >>> 8) | (a << 56)); long x3 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y3 = t ^ ((a >>> 16) | (a << 48));
      t = x1 ^ y2 ^ carry; s[27] = ((t >>> 24) | (t << 40)) ^ y3;
      a = s[28]; t = a ^ ((a >>> 8) | (a << 56)); long x4 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y4 = t ^ ((a >>> 16) | (a << 48));
      t = x2 ^ x7 ^ y3 ^ carry; s[28] = ((t >>> 24) | (t << 40)) ^ y4;
      a = s[29]; t = a ^ ((a >>> 8) | (a << 56)); long x5 = t ^ ((t >>> 24) | (t << 40));
      t = ((t >>> 32) | (t << 32)); a ^= t; long y5 = t ^ ((a >>> 16) | (a << 48));
      t = x3 ^ x7 ^ y4; s[29] = ((t >>> 24) | (t << 40)) ^ y5;
      t = x4 ^ y5; s[30] = ((t >>> 24) | (t << 40)) ^ y6;
      t = x5 ^ y6; s[31] = ((t >>> 24) | (t << 40)) ^ y7;
    }
  }

  /** Turns the eight columns that start at words[first] into planes, or planes into columns. */
  static void transpose(long[] words, int first) {
    long t;
    long w0 = words[first + 0];
    long w1 = words[first + 1];
    long w2 = words[first + 2];
    long w3 = words[first + 3];
    long w4 = words[first + 4];
    long w5 = words[first + 5];
    long w6 = words[first + 6];
    long w7 = words[first + 7];
    t = ((w0 >>> 1) ^ w1) & 0x5555555555555555L; w0 ^= t << 1; w1 ^= t;
    t = ((w2 >>> 1) ^ w3) & 0x5555555555555555L; w2 ^= t << 1; w3 ^= t;
    t = ((w4 >>> 1) ^ w5) & 0x5555555555555555L; w4 ^= t << 1; w5 ^= t;
    t = ((w6 >>> 1) ^ w7) & 0x5555555555555555L; w6 ^= t << 1; w7 ^= t;
    t = ((w0 >>> 2) ^ w2) & 0x3333333333333333L; w0 ^= t << 2; w2 ^= t;
    t = ((w1 >>> 2) ^ w3) & 0x3333333333333333L; w1 ^= t << 2; w3 ^= t;
    t = ((w4 >>> 2) ^ w6) & 0x3333333333333333L; w4 ^= t << 2; w6 ^= t;
    t = ((w5 >>> 2) ^ w7) & 0x3333333333333333L; w5 ^= t << 2; w7 ^= t;
    t = ((w0 >>> 4) ^ w4) & 0x0f0f0f0f0f0f0f0fL; w0 ^= t << 4; w4 ^= t;
    t = ((w1 >>> 4) ^ w5) & 0x0f0f0f0f0f0f0f0fL; w1 ^= t << 4; w5 ^= t;
    t = ((w2 >>> 4) ^ w6) & 0x0f0f0f0f0f0f0f0fL; w2 ^= t << 4; w6 ^= t;
    t = ((w3 >>> 4) ^ w7) & 0x0f0f0f0f0f0f0f0fL; w3 ^= t << 4; w7 ^= t;
    words[first + 0] = w0;
    words[first + 1] = w1;
    words[first + 2] = w2;
    words[first + 3] = w3;
    words[first + 4] = w4;
    words[first + 5] = w5;
    words[first + 6] = w6;
    words[first + 7] = w7;
  }
}
