package org.rivalry.data;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;

/** The target's linear contrast at every frame of a trial, where a file records it. */
public final class ContrastTrack {
  /** For a trial whose contrast is known at its reports at most. */
  public static final ContrastTrack NONE = new ContrastTrack(new double[0], 1);

  private final float[] contrasts;
  private final double frameRate;

  public ContrastTrack(double[] contrasts, double frameRate) {
    this.contrasts = new float[contrasts.length];
    for (int i = 0; i < contrasts.length; i++) {
      this.contrasts[i] = (float) contrasts[i];
    }
    this.frameRate = frameRate;
  }

  public int frames() {
    return contrasts.length;
  }

  public double timeS(int frame) {
    return frame / frameRate;
  }

  public double contrastDb(int frame) {
    return Period.decibels(contrasts[frame]);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ContrastTrack track
        && frameRate == track.frameRate
        && Arrays.equals(contrasts, track.contrasts);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(contrasts);
  }
}
