package org.rivalry.engine.solving;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Standard normal numbers that are the same on every machine: SplitMix64 (Steele, Lea and Flood
 * 2014), each output of which feeds a 256-layer ziggurat (Marsaglia and Tsang 2000) twice, with 32
 * bits a time.
 */
public final class Noise {
  /** What the generator's state grows by for each output. */
  private static final long STRIDE = 0x9e3779b97f4a7c15L;

  private static final int LAYERS = 256;

  /** Where the tail begins, and the area of each layer, for 256 layers (Marsaglia and Tsang). */
  private static final double TAIL = 3.6541528853610088;

  private static final double AREA = 0.00492867323399;
  private static final double PER_UNIT = 0x1p-23;
  private static final double ROUNDING = 1e-13;

  /** The layers' widths, from the base up to nothing. */
  private static final double[] EDGES = edges();

  private static final double[] HEIGHTS = Arrays.stream(EDGES).map(Noise::density).toArray();

  /** For each layer, half the distance between two of its places. */
  private static final double[] HALF_UNITS =
      Arrays.stream(EDGES).map(edge -> edge * PER_UNIT / 2).toArray();

  /** For each layer, the last place from the middle that lies wholly under the curve. */
  private static final int[] INSIDE = IntStream.range(0, LAYERS).map(Noise::lastInside).toArray();

  private long state;

  /** Draws that the quick test does not settle have a stream of their own, off the hot path. */
  private long spareState;

  private Noise(long state, long spareState) {
    this.state = state;
    this.spareState = spareState;
  }

  /** The stream of one trial. */
  public static Noise of(long seed, int trial) {
    long key = mix(mix(seed + STRIDE) + STRIDE * (trial + 1L));
    return new Noise(key, mix(key));
  }

  /** A new stream, unrelated to this one and to the others split from it. */
  public Noise split() {
    return new Noise(next(), next());
  }

  public Noise copy() {
    return new Noise(state, spareState);
  }

  public long next() {
    state += STRIDE;
    return mix(state);
  }

  /** A normal number from 32 random bits: 8 choose the layer, and 24 a signed place in it. */
  public double normal(int bits) {
    int layer = bits & (LAYERS - 1);
    int place = bits >> 8;
    double x = (2 * place + 1) * HALF_UNITS[layer];
    // On whole numbers the test is ready sooner, so a wrongly predicted branch costs less.
    return (place ^ (place >> 31)) <= INSIDE[layer] ? x : atEdge(layer, x);
  }

  private static long mix(long value) {
    long z = (value ^ (value >>> 30)) * 0xbf58476d1ce4e5b9L;
    z = (z ^ (z >>> 27)) * 0x94d049bb133111ebL;
    return z ^ (z >>> 31);
  }

  private static int lastInside(int layer) {
    int place = (int) (EDGES[layer + 1] / (PER_UNIT * EDGES[layer])) + 1;
    while ((2 * place + 1) * HALF_UNITS[layer] >= EDGES[layer + 1]) {
      place--;
    }
    return place;
  }

  private double atEdge(int layer, double x) {
    if (layer == 0) {
      double beyond;
      do {
        beyond = -StrictMath.log(uniform()) / TAIL;
      } while (-2 * StrictMath.log(uniform()) < beyond * beyond);
      return Math.copySign(TAIL + beyond, x);
    }
    double below = HEIGHTS[layer];
    return isUnderCurve(layer, x, below + uniform() * (HEIGHTS[layer + 1] - below))
        ? x
        : normal((int) spare());
  }

  /** Two terms of the exponential's series bound it on either side, and nearly always decide. */
  private static boolean isUnderCurve(int layer, double x, double height) {
    double fall = (x * x - EDGES[layer + 1] * EDGES[layer + 1]) / 2;
    double least = HEIGHTS[layer + 1] * (1 - fall);
    double most = least + HEIGHTS[layer + 1] * fall * fall / 2;
    return height < least - ROUNDING || height <= most + ROUNDING && height < density(x);
  }

  private double uniform() {
    return ((spare() >>> 11) + 0.5) * 0x1p-53;
  }

  private long spare() {
    spareState += STRIDE;
    return mix(spareState);
  }

  private static double density(double x) {
    return StrictMath.exp(-x * x / 2);
  }

  private static double[] edges() {
    double[] edges = new double[LAYERS + 1];
    edges[0] = AREA / density(TAIL);
    edges[1] = TAIL;
    for (int i = 2; i < LAYERS; i++) {
      edges[i] = Math.sqrt(-2 * StrictMath.log(AREA / edges[i - 1] + density(edges[i - 1])));
    }
    return edges;
  }
}
