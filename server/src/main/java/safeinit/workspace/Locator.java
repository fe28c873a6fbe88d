package safeinit.workspace;

import java.util.List;
import safeinit.core.Bodies;
import safeinit.core.Site;
import safeinit.finding.Fault;
import safeinit.finding.Finding;
import safeinit.finding.Step;
import safeinit.source.Location;
import safeinit.symbols.ClassSymbol;
import safeinit.symbols.Member;

/** Finds where sites and faults are in the present text. */
public record Locator(Bodies bodies) {
  public Location of(Site site) {
    return new Location(site.member().unit().tree().file(), bodies.span(site));
  }

  /**
   * A finding sits on the offending expression if that is in the class being checked. Else it sits
   * on that class's field: the one at fault, or the one being initialized. Else on the class's
   * name.
   */
  public Location of(Fault fault) {
    ClassSymbol entry = fault.entry();
    if (isIn(entry, fault.offence())) {
      return of(fault.offence());
    }
    Member field = fault.field();
    if (field != null && field.owner() == entry) {
      return of(Site.nameOf(field));
    }
    for (Step step : fault.trace()) {
      Member member = step.site().member();
      if (step.site().isName() && member.owner() == entry && member.isField()) {
        return of(step.site());
      }
    }
    return of(Site.nameOf(entry));
  }

  public List<Finding.Note> notes(List<Step> steps) {
    return steps.stream().map(step -> new Finding.Note(of(step.site()), step.note())).toList();
  }

  private boolean isIn(ClassSymbol cls, Site site) {
    Member member = site.member();
    for (ClassSymbol around = member.owner(); around != null; around = around.outer()) {
      if (around == cls) {
        return true;
      }
    }
    // A file's classes may lie between its top-level definitions.
    return member.unit() == cls.unit()
        && !cls.holdsTopLevelDefinitions()
        && cls.span().encloses(bodies.span(site));
  }
}
