package org.plusminus.ui.plot;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.value.ObservableValue;
import javafx.css.PseudoClass;
import javafx.geometry.Dimension2D;
import javafx.scene.AccessibleRole;
import javafx.scene.Group;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.plusminus.present.Plot;
import org.plusminus.text.Digits;
import org.plusminus.text.Language;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Layouts;
import org.plusminus.ui.part.Words;

/** Shows any plot, with its legend, and names the point beneath the pointer. */
public final class PlotPane extends VBox {
  private static final double REACH = 14;
  private static final double SMALLEST = 70;
  private static final Digits POINTED_DIGITS = Digits.atMost(5);

  private final ObservableValue<Plot> source;
  private final FlowPane legend = Controls.styled(new FlowPane(), "legend");
  private final Label tip = Controls.styled(new Label(), "plot-tip");
  private final Sheet sheet = new Sheet();
  private @Nullable Frame frame;

  /** The plot may be null while there is none. */
  public PlotPane(String id, ObservableValue<Plot> source) {
    this.source = source;
    setId(id);
    getStyleClass().add("plot");
    getChildren()
        .addAll(
            Controls.paragraph(source.map(Plot::title), "plot-title"),
            Layouts.growing(sheet),
            Controls.shownIf(Bindings.isNotEmpty(legend.getChildren()), legend));
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    accessibleTextProperty().bind(Words.live(source.map(Plot::title)));
    tip.setVisible(false);
    tip.setManaged(false);
    tip.setMouseTransparent(true);
    sheet.setOnMouseMoved(event -> pointAt(event.getX(), event.getY()));
    sheet.setOnMouseExited(event -> tip.setVisible(false));
    Controls.follow(source, plot -> refresh());
    Words.onSwitch(this, this::refresh);
  }

  private List<Trace> traces() {
    return source.getValue() == null ? List.of() : Trace.of(source.getValue());
  }

  private void refresh() {
    legend.getChildren().clear();
    for (Trace trace : traces()) {
      String name = Words.now(trace.series().name());
      if (!name.isEmpty() && !trace.series().points().isEmpty()) {
        legend.getChildren().add(new Label(name, trace.key()));
      }
    }
    frame = null;
    sheet.requestLayout();
  }

  private void pointAt(double x, double y) {
    Frame axes = frame;
    double nearest = REACH;
    tip.setVisible(false);
    for (Trace trace : axes == null ? List.<Trace>of() : traces()) {
      for (Plot.Point point : trace.series().points()) {
        double distance = distance(Objects.requireNonNull(axes), trace, point, x, y);
        if (distance < nearest) {
          nearest = distance;
          tip.setText(describe(trace.series(), point));
          tip.setVisible(true);
        }
      }
    }
    tip.autosize();
    tip.relocate(
        Math.max(0, Math.min(x + REACH, sheet.getWidth() - tip.getWidth())),
        y > tip.getHeight() + REACH ? y - tip.getHeight() - REACH / 2 : y + REACH);
  }

  /** A bar is pointed at anywhere along its length. */
  private static double distance(Frame axes, Trace trace, Plot.Point point, double x, double y) {
    double dx = Math.abs(axes.x(point.x()) - x);
    double dy = Math.abs(axes.y(point.y()) - y);
    return trace.layer() > 0 ? Math.hypot(dx, dy) : axes.isLying() ? dy : dx;
  }

  private String describe(Plot.Series series, Plot.Point point) {
    Plot plot = source.getValue();
    Language language = Words.language().get();
    String error = point.error() > 0 ? " ± " + POINTED_DIGITS.format(point.error(), language) : "";
    return Stream.of(
            series.name().in(language),
            point.label().in(language),
            reading(plot.x(), point.x(), language),
            reading(plot.y(), point.y(), language) + error)
        .filter(line -> !line.isEmpty())
        .distinct()
        .collect(Collectors.joining("\n"));
  }

  private static String reading(Plot.Axis axis, double value, Language language) {
    int index = (int) Math.round(value);
    if (index >= 0 && index < axis.categories().size()) {
      return axis.categories().get(index).in(language);
    }
    String figure =
        axis.scale() == Plot.Scale.DATE
            ? Ruler.date(value, language)
            : POINTED_DIGITS.format(value, language);
    String name = axis.label().in(language);
    return name.isEmpty() ? figure : name + ": " + figure;
  }

  /** Draws anew only when the plot, the language or its size has changed. */
  private final class Sheet extends Region {
    private final Group drawing = Controls.styled(new Group(), "drawing");
    private Dimension2D drawnAt = new Dimension2D(0, 0);

    Sheet() {
      drawing.setManaged(false);
      getChildren().addAll(drawing, tip);
      setMinSize(SMALLEST, SMALLEST);
      setPrefSize(2 * SMALLEST, 2 * SMALLEST);
    }

    @Override
    protected void layoutChildren() {
      Plot plot = source.getValue();
      Dimension2D size = new Dimension2D(getWidth(), getHeight());
      if (plot == null) {
        drawing.getChildren().clear();
      } else if (frame == null || !size.equals(drawnAt)) {
        Frame axes = new Frame(plot, getWidth(), getHeight(), Words.language().get());
        frame = axes;
        drawnAt = size;
        boolean histogram = plot.x().categories().isEmpty() && !axes.isLying();
        List<Node> nodes = axes.draw();
        traces().stream()
            .sorted(Comparator.comparingInt(Trace::layer))
            .forEach(trace -> nodes.addAll(trace.draw(axes, histogram)));
        drawing.getChildren().setAll(nodes);
        drawing.pseudoClassStateChanged(PseudoClass.getPseudoClass("histogram"), histogram);
        drawing.applyCss();
      }
    }
  }
}
