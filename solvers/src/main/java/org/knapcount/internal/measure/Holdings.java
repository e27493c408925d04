package org.knapcount.internal.measure;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.knapcount.internal.pool.Edges;
import org.knapcount.internal.pool.Lot;
import org.knapcount.internal.pool.Outward;
import org.knapcount.internal.pool.Query;
import org.knapcount.internal.pool.Region;
import org.knapcount.solver.Bracket;

/**
 * For each entry, the share of the solutions that hold a given item of it.
 *
 * @param shares one for each entry
 * @param isExact whether the shares are ratios of exact masses
 */
public record Holdings(List<Bracket> shares, boolean isExact) {
  /** Returns shares that are each within ε. */
  public static Holdings of(Stock stock, Edges edges, Engines engines) {
    Posed posed = new Posed(stock, edges);
    Query query = posed.query().reduced();
    Bracket all = new Measurer(engines).mass(query, engines.epsilon(0.25));
    if (Outward.isZero(all)) {
      throw new IllegalArgumentException("there is no solution, so items have no share of them");
    }
    List<Bracket> held =
        EachLot.of(engines, new Held(query), engines.epsilon(0.7))
            .orElseThrow(() -> engines.refusal("every item's share", Measurer.ADVICE));
    List<Bracket> shares = held.stream().map(mass -> Outward.share(mass, all)).toList();
    return new Holdings(
        IntStream.range(0, stock.size())
            .map(posed::place)
            .mapToObj(
                place ->
                    place >= 0
                        ? shares.get(place)
                        : place == Posed.ALWAYS ? Outward.ONE : Outward.ZERO)
            .toList(),
        all.isExact() && held.stream().allMatch(Bracket::isExact));
  }

  /** A solution that holds an item is its first copy and a choice from all that is left. */
  private record Held(Query envelope) implements EachLot.Recipe {
    @Override
    public boolean needsSizes() {
      return false;
    }

    @Override
    public List<EachLot.Part> parts(int place) {
      Lot lot = envelope.pool().lots().get(place);
      return List.of(
          new EachLot.Part(envelope.region().minus(Region.at(lot.weight(), 1)), lot.taken()));
    }

    @Override
    public Optional<List<Bracket>> integrate(Integrals integrals) {
      if (envelope.pool().isNarrow()) {
        return integrals.held(envelope);
      }
      Query.Enclosure both = envelope.rounded(envelope.narrowingDivisor());
      Integrals finer = integrals.finer(0.3);
      return both.inner().region().isEmpty()
          ? Optional.empty()
          : finer
              .held(both.inner())
              .flatMap(low -> finer.held(both.outer()).map(up -> Outward.spans(low, up)));
    }
  }
}
