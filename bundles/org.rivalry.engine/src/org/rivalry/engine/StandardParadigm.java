package org.rivalry.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;

/** The paradigms that come with the product. */
public enum StandardParadigm implements Paradigm {
  TCFS("tcfs", "Tracking continuous flash suppression", true, false),
  TBR("tbr", "Tracking binocular rivalry", true, true),
  CFS("cfs", "Continuous flash suppression", false, false),
  RIVALRY("rivalry", "Binocular rivalry", false, true),
  BCFS("bcfs", "Breaking continuous flash suppression", true, false);

  private final String id;
  private final String title;
  private final boolean tracks;
  private final boolean symmetric;

  StandardParadigm(String id, String title, boolean tracks, boolean symmetric) {
    this.id = id;
    this.title = title;
    this.tracks = tracks;
    this.symmetric = symmetric;
  }

  @Override
  public String id() {
    return id;
  }

  @Override
  public String title() {
    return title;
  }

  @Override
  public boolean endsAtBreakthrough() {
    return this == BCFS;
  }

  @Override
  public List<Constraint> constraints(Roles roles) {
    List<Constraint> constraints = new ArrayList<>();
    if (!tracks) {
      constraints.add(new Constraint.Fixed(roles.rate(), 0));
    }
    if (symmetric) {
      new TreeMap<>(roles.twins())
          .forEach((mask, target) -> constraints.add(new Constraint.Tied(mask, target)));
    }
    return constraints;
  }
}
