package org.rivalry.fitting.likelihood;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.apache.commons.math3.distribution.TDistribution;
import org.apache.commons.math3.linear.RealMatrix;
import org.rivalry.data.statistics.Estimate;
import org.rivalry.data.statistics.Summary;
import org.rivalry.engine.Range;
import org.rivalry.engine.Setup;
import org.rivalry.fitting.FreeParameter;
import org.rivalry.fitting.Space;

/**
 * One explanation fitted to some participants, or to one. Its values are those of their average.
 */
public final class GroupFit {

  static final double NORMAL_QUANTILE = 1.959963984540054;

  /** A standard error of this share of the bounds makes an interval that fills most of them. */
  private static final double UNFIXED = 0.2;

  /** In standard errors. */
  private static final double PLAIN_MISS = 3.5;

  private static final double STEP = 1e-4;
  private static final Estimate NONE = new Estimate(Double.NaN, Double.NaN, Double.NaN);

  private final String name;
  private final Space space;
  private final ParameterLayout layout;
  private final Map<String, ParticipantFit> members;
  private final List<ParticipantFit> fits;
  private final MixedModel plain;
  private final MixedModel widened;
  private final double[] mean;

  /**
   * @param members one or more, by name
   */
  GroupFit(String name, Space space, ParameterLayout layout, Map<String, ParticipantFit> members) {
    this.name = name;
    this.space = space;
    this.layout = layout;
    this.members = members;
    fits = List.copyOf(members.values());
    plain = new MixedModel(layout, fits, false);
    widened = new MixedModel(layout, fits, true);
    mean = fits.size() == 1 ? fits.get(0).values() : widened.mean();
  }

  public String name() {
    return name;
  }

  public Space space() {
    return space;
  }

  public ParameterLayout layout() {
    return layout;
  }

  public int participants() {
    return fits.size();
  }

  /** For a group, with each participant's own values integrated out. */
  public double logLikelihood() {
    return plain.logLikelihood();
  }

  /** How many numbers were fitted: the values and, for a group, their spreads. */
  public int freeCount() {
    return (int) IntStream.range(0, layout.size()).filter(this::hasData).count() + plain.spreads();
  }

  public double aic() {
    return 2 * freeCount() - 2 * logLikelihood();
  }

  public Goodness goodness() {
    return ParticipantFit.test(fits);
  }

  /** The participants whose own test of fit fails. */
  public List<String> misfits() {
    return named(fit -> ParticipantFit.test(List.of(fit)).rejects());
  }

  /** Those whose search did not come to rest. */
  public List<String> unsettled() {
    return named(fit -> !fit.settled());
  }

  /** By how much the participants' intervals were widened, at most. */
  public double widening() {
    return Math.sqrt(fits.stream().mapToDouble(ParticipantFit::widening).max().orElseThrow());
  }

  public List<Residual> residuals() {
    return Residual.of(fits, layout);
  }

  /**
   * The largest miss of the averages or, where misses cancel in those, of one participant in one
   * condition.
   */
  public Residual worst() {
    Comparator<Residual> size = Comparator.comparingDouble(each -> Math.abs(each.z()));
    Residual ofAverages = Collections.max(residuals(), size);
    List<Residual> single = new ArrayList<>();
    members.forEach(
        (participant, fit) -> {
          for (Cell cell : fit.cells()) {
            String whose =
                Stream.of(
                        cell.condition(),
                        layout.levels().get(cell.level()),
                        fits.size() > 1 ? "for " + participant : "")
                    .filter(each -> !each.isEmpty())
                    .distinct()
                    .collect(Collectors.joining(", "));
            single.addAll(Residual.of(fit, cell, whose));
          }
        });
    return Math.abs(ofAverages.z()) > PLAIN_MISS ? ofAverages : Collections.max(single, size);
  }

  /** The parameter whose value stands at a place in the layout. */
  public FreeParameter parameter(int index) {
    return space.unknowns().get(layout.parameter(index));
  }

  /** Whether some participant has trials to which a value applies. */
  public boolean hasData(int index) {
    return !having(index).isEmpty();
  }

  /** Whether the data say more of a value than its bounds do. */
  public boolean isIdentifiable(int index) {
    double[] own =
        having(index).stream()
            .mapToDouble(
                fit ->
                    Symmetric.inverse(Symmetric.plusDiagonal(fit.information(), 1))
                        .getEntry(index, index))
            .sorted()
            .toArray();
    // Many participants cannot fix what each of them says nothing of: their slopes are then only
    // the simulation's error.
    double error = Math.sqrt(widened.covariance().getEntry(index, index));
    // With two or three, Student's quantile is wide for their number, and not for their data.
    return (own.length > 3 ? quantile(own.length - 1) : NORMAL_QUANTILE) * error < 2 * UNFIXED
        && Math.sqrt(Summary.median(own)) < 2 * UNFIXED;
  }

  /** The participants for whom a value ends on a bound that could be widened. */
  public List<String> onBound(int index) {
    Range bounds = parameter(index).bounds();
    Range allowed = parameter(index).parameter().allowed();
    return named(
        fit ->
            having(index).contains(fit)
                && (fit.values()[index] < STEP && bounds.min() > allowed.min()
                    || fit.values()[index] > 1 - STEP && bounds.max() < allowed.max()));
  }

  /** A value with its interval, whose ends are NaN if the data do not fix it. */
  public Estimate estimate(int index) {
    if (!hasData(index)) {
      return NONE;
    }
    double half =
        isIdentifiable(index)
            ? quantile(having(index).size() - 1)
                * Math.sqrt(widened.covariance().getEntry(index, index))
            : Double.NaN;
    return new Estimate(
        value(index, mean[index]),
        value(index, mean[index] - half),
        value(index, mean[index] + half));
  }

  /**
   * The SD between people of the free parameter at a place in the space; NaN for one participant.
   */
  public Estimate spread(int parameter) {
    int index = layout.index(parameter, 0);
    return isIdentifiable(index) ? scaled(widened.between(parameter), slope(index)) : NONE;
  }

  /** Of each split parameter, each later level less the first. */
  public List<Difference> differences() {
    List<Difference> differences = new ArrayList<>();
    for (int parameter = 0; parameter < space.size(); parameter++) {
      int first = layout.index(parameter, 0);
      for (int level = 1; level < layout.levels().size() && layout.isSplit(parameter); level++) {
        if (hasData(first) && hasData(first + level)) {
          differences.add(difference(parameter, level));
        }
      }
    }
    return differences;
  }

  /** The model at the values of one level. */
  public Setup setup(int level) {
    return space.setup(space.values(layout.at(mean, level)));
  }

  /** The same for each participant who has that level. */
  public Map<String, Setup> participantSetups(int level) {
    Map<String, Setup> setups = new LinkedHashMap<>();
    members.forEach(
        (participant, fit) -> {
          if (fit.has(level)) {
            setups.put(participant, space.setup(space.values(layout.at(fit.values(), level))));
          }
        });
    return setups;
  }

  Map<String, ParticipantFit> members() {
    return members;
  }

  private Difference difference(int parameter, int level) {
    int first = layout.index(parameter, 0);
    int other = first + level;
    RealMatrix covariance = widened.covariance();
    double error =
        Math.sqrt(
            covariance.getEntry(first, first)
                + covariance.getEntry(other, other)
                - 2 * covariance.getEntry(first, other));
    int both = (int) having(first).stream().filter(having(other)::contains).count();
    int df = both > 1 ? both - 1 : having(first).size() + having(other).size() - 2;
    double change = mean[other] - mean[first];
    double size = value(other, mean[other]) - value(first, mean[first]);
    double slope = Math.abs(change) > STEP ? size / change : slope(first);
    double known = error < UNFIXED && (df > 0 || both == 1) ? error : Double.NaN;
    double half = quantile(df) * known * slope;
    double tail =
        df > 0
            ? new TDistribution(null, df, 1e-9).cumulativeProbability(-Math.abs(change / error))
            : new NormalDistribution(null, 0, 1).cumulativeProbability(-Math.abs(change / error));
    return new Difference(
        parameter(first),
        layout.levels().get(level),
        layout.levels().get(0),
        new Estimate(size, size - half, size + half),
        Double.isNaN(known) ? Double.NaN : 2 * tail,
        scaled(widened.within(parameter), Math.sqrt(2) * slope));
  }

  private List<ParticipantFit> having(int index) {
    int parameter = layout.parameter(index);
    return fits.stream()
        .filter(fit -> !layout.isSplit(parameter) || fit.has(index - layout.index(parameter, 0)))
        .toList();
  }

  private List<String> named(Predicate<ParticipantFit> test) {
    return members.entrySet().stream()
        .filter(each -> test.test(each.getValue()))
        .map(Map.Entry::getKey)
        .toList();
  }

  private double value(int index, double unit) {
    return Double.isNaN(unit) ? unit : space.value(layout.parameter(index), unit);
  }

  private double slope(int index) {
    double at = Math.max(STEP, Math.min(1 - STEP, mean[index]));
    return (value(index, at + STEP) - value(index, at - STEP)) / (2 * STEP);
  }

  private static double quantile(int df) {
    return df > 0
        ? new TDistribution(null, df, 1e-9).inverseCumulativeProbability((1 + Estimate.LEVEL) / 2)
        : NORMAL_QUANTILE;
  }

  private static Estimate scaled(Estimate estimate, double factor) {
    return new Estimate(
        factor * estimate.value(), factor * estimate.low(), factor * estimate.high());
  }
}
