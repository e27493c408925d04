package org.knapcount.bench.report.plot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.knapcount.bench.analysis.Analysis;
import org.knapcount.bench.analysis.Cost;
import org.knapcount.bench.analysis.Series;
import org.knapcount.bench.analysis.Step;
import org.knapcount.bench.analysis.claims.Claim;
import org.knapcount.bench.report.plot.Trace.Mark;
import org.knapcount.bench.report.plot.Trace.Style;
import org.knapcount.bench.results.Parameter;
import org.knapcount.bench.results.Quantity;

/** Cost against what a sweep varies, with a panel for each family and fixed parameter. */
public final class SweepFigures {
  private static final int MOST_GUIDES = 3;
  private static final double GUIDE_OFFSET = 1.7;

  private SweepFigures() {}

  /** Returns each sweep's times, or its work in a run without times, unless a map shows them. */
  public static List<Figure> costs(Analysis analysis) {
    Cost cost = CostPanels.timeOrWork(analysis.series());
    boolean timed = cost == Cost.SECONDS;
    boolean grows = analysis.series().stream().anyMatch(s -> s.measured(cost).size() > 1);
    List<Figure> figures = new ArrayList<>();
    Series.grouped(analysis.series(), series -> series.setting().sweep())
        .forEach(
            (sweep, all) -> {
              // Lone times make a figure only if the run has nothing that grows.
              boolean shows =
                  all.stream().anyMatch(s -> s.measured(cost).size() > (timed && !grows ? 0 : 1));
              boolean elsewhere =
                  all.stream().allMatch(s -> HeadlineFigure.draws(s) || AutoMap.draws(s));
              if (shows && !elsewhere && WinnerMap.of(all).isEmpty()) {
                figures.addAll(costs(sweep, all, cost, analysis.claims()));
                figures.addAll(speedUps(sweep, all));
              }
            });
    return figures;
  }

  private static List<Figure> costs(String sweep, List<Series> all, Cost cost, List<Claim> claims) {
    List<Panel> panels =
        CostPanels.curves(all).stream().map(curve -> panel(curve, cost, claims)).toList();
    boolean guided =
        panels.stream()
            .flatMap(panel -> panel.traces().stream())
            .anyMatch(trace -> trace.style() == Style.GUIDE);
    return Figure.paged(
        (cost == Cost.SECONDS ? "time-" : "work-") + sweep,
        (cost == Cost.SECONDS ? "Time" : "Work")
            + " in the sweep '"
            + sweep
            + "'. "
            + CostPanels.BARS
            + (guided ? " A dotted line has the slope of a claimed bound." : ""),
        panels);
  }

  private static List<Figure> speedUps(String sweep, List<Series> all) {
    return Figure.paged(
        "speedup-" + sweep,
        "Time on the fewest threads over time on more, in the sweep '"
            + sweep
            + "'. "
            + CostPanels.BARS,
        CostPanels.curves(all).stream()
            .filter(curve -> curve.get(0).setting().variable().equals(Parameter.THREADS))
            .map(curve -> CostPanels.of(curve, Cost.SECONDS))
            .filter(times -> times.traces().stream().anyMatch(trace -> trace.marks().size() > 1))
            .map(SweepFigures::speedUp)
            .toList());
  }

  /** A solver with no time on the fewest threads has nothing to be compared with. */
  private static Panel speedUp(Panel times) {
    DoubleSummaryStatistics threads = times.xs().summaryStatistics();
    double fewest = threads.getMin();
    List<Ink> content = new ArrayList<>(times.all(Ink.Gap.class));
    for (Trace trace : times.traces()) {
      Mark base = trace.marks().get(0);
      if (base.x() == fewest) {
        List<Mark> ratios =
            trace.marks().stream()
                .map(
                    m -> new Mark(m.x(), base.y() / m.y(), base.y() / m.high(), base.y() / m.low()))
                .toList();
        content.add(new Trace(trace.label(), trace.look(), trace.style(), ratios));
      }
    }
    List<Mark> ideal =
        List.of(Mark.at(fewest, 1), Mark.at(threads.getMax(), threads.getMax() / fewest));
    content.add(new Trace("ideal", Look.NEUTRAL, Style.GUIDE, ideal));
    return new Panel(
        times.title(),
        new ChartAxis(times.x().title(), Scale.WHOLE),
        new ChartAxis("speed-up", Scale.LINEAR),
        content);
  }

  /** Returns peak points and allocation along the sweep over n that has the most to show. */
  public static List<Figure> memory(Analysis analysis) {
    return CostPanels.curves(analysis.series()).stream()
        .filter(curve -> curve.get(0).setting().dimension().equals(Quantity.N))
        .filter(curve -> curve.stream().anyMatch(s -> s.measured(Cost.PEAK_POINTS).size() > 1))
        .max(
            Comparator.comparingInt(
                curve -> curve.stream().mapToInt(s -> s.measured(Cost.PEAK_POINTS).size()).sum()))
        .map(
            curve ->
                Figure.paged(
                    "memory",
                    "The most points or table cells held at once, and all the bytes that one solve allocates.",
                    Stream.of(Cost.PEAK_POINTS, Cost.ALLOCATED_BYTES)
                        .filter(cost -> CostPanels.hasAny(curve, cost))
                        .map(
                            cost ->
                                panel(
                                    curve,
                                    cost,
                                    cost == Cost.PEAK_POINTS ? analysis.claims() : List.of()))
                        .toList()))
        .orElse(List.of());
  }

  private static Panel panel(List<Series> curve, Cost cost, List<Claim> claims) {
    return CostPanels.of(curve, cost).with(guides(curve, cost, claims));
  }

  /**
   * The first claims get a guide each, so that a user's own and the paper's come before rivals'.
   */
  private static List<Trace> guides(List<Series> curve, Cost cost, List<Claim> claims) {
    Claim.Kind kind = cost == Cost.PEAK_POINTS ? Claim.Kind.SPACE : Claim.Kind.TIME;
    Set<String> drawn = new HashSet<>();
    Set<String> guided = new HashSet<>();
    List<Trace> guides = new ArrayList<>();
    for (Claim claim : claims) {
      for (Series series : curve) {
        List<Step> steps =
            series.measured(cost).stream()
                .filter(step -> claim.variable().of(step.at()) >= claim.from())
                .toList();
        if (claim.kind() == kind
            && series.bearsOn(claim)
            && steps.size() > 1
            && guides.size() < MOST_GUIDES
            && guided.add(series.solver())
            && drawn.add(claim.shortBound())) {
          guides.add(guide(claim, series, steps, cost));
        }
      }
    }
    return guides;
  }

  private static Trace guide(Claim claim, Series series, List<Step> steps, Cost cost) {
    Step last = steps.get(steps.size() - 1);
    double scale = GUIDE_OFFSET * last.mean(cost).value() / claim.boundAt(last.at());
    List<Mark> marks =
        steps.stream()
            .map(
                step ->
                    Mark.at(
                        series.setting().dimension().of(step.at()),
                        scale * claim.boundAt(step.at())))
            .toList();
    String label =
        claim.exponent() == 0 && claim.factors().isEmpty() ? "constant" : claim.shortBound();
    return new Trace(Legends.cut(label), Look.of(series.solver()), Style.GUIDE, marks);
  }
}
