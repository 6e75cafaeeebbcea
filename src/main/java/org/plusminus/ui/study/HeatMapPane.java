package org.plusminus.ui.study;

import java.util.List;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.geometry.Orientation;
import javafx.geometry.VPos;
import javafx.scene.AccessibleRole;
import javafx.scene.canvas.Canvas;
import javafx.scene.canvas.GraphicsContext;
import javafx.scene.control.Label;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.paint.Color;
import javafx.scene.text.Font;
import javafx.scene.text.TextAlignment;
import org.plusminus.report.study.Part;
import org.plusminus.text.Text;
import org.plusminus.ui.part.Controls;
import org.plusminus.ui.part.Words;

/**
 * A tile for each pair, on one canvas since there may be 40,000. A tile beyond its limit is solid
 * and bears a cross, so that colour is not the only signal.
 */
final class HeatMapPane extends VBox {
  private static final Color ABOVE = Color.web("#c8500a");
  private static final Color BELOW = Color.web("#0969da");
  private static final double STRONGEST_WITHIN_LIMIT = 0.4;
  private static final double FONT_SIZE = 11;
  private static final double CHARACTER = 7;
  private static final double LINE = 13;
  private static final double HIGHEST_TILE = 24;
  private static final double LOWEST_TILE = 3;
  private static final double WIDEST_TILE = 90;
  private static final double PREFERRED_HEIGHT = 350;
  private static final int LONGEST_NAME = 18;

  private final Part.HeatMap map;
  private final ObjectProperty<Text> pointed =
      new SimpleObjectProperty<>(Text.of("study.page.heat-map"));
  private final Label reading = Controls.label(pointed);

  HeatMapPane(Part.HeatMap map) {
    this.map = map;
    setId("heat-map");
    getStyleClass().add("lines");
    setAccessibleRole(AccessibleRole.IMAGE_VIEW);
    accessibleTextProperty().bind(Words.live(map.title()));
    Tiles tiles = new Tiles();
    getChildren().addAll(reading, tiles, Controls.paragraph(map.note(), "note"));
    reading.textFillProperty().addListener((property, before, after) -> tiles.draw());
    Words.onSwitch(this, tiles::draw);
  }

  private final class Tiles extends Region {
    private final Canvas canvas = new Canvas();
    private final List<String> names = map.names();
    private final double margin =
        CHARACTER
            * (1 + Math.min(LONGEST_NAME, names.stream().mapToInt(String::length).max().orElse(0)));
    private final double tileHeight =
        Math.floor(
            Math.max(
                names.size() <= 60 ? LINE : LOWEST_TILE,
                Math.min(HIGHEST_TILE, PREFERRED_HEIGHT / names.size())));

    private int chosenRow;
    private int chosenColumn = 1;

    Tiles() {
      canvas.setManaged(false);
      getChildren().add(canvas);
      setMinSize(0, USE_PREF_SIZE);
      setOnMouseMoved(this::point);
      setId("heat-map-tiles");
      setFocusTraversable(true);
      accessibleTextProperty().bind(reading.textProperty());
      setOnKeyPressed(this::move);
      focusedProperty().addListener((property, before, after) -> choose(chosenRow, chosenColumn));
    }

    @Override
    public Orientation getContentBias() {
      return Orientation.HORIZONTAL;
    }

    @Override
    protected double computePrefHeight(double width) {
      return top(width) + names.size() * tileHeight;
    }

    @Override
    protected void layoutChildren() {
      if (canvas.getWidth() != getWidth() || canvas.getHeight() != getHeight()) {
        canvas.setWidth(getWidth());
        canvas.setHeight(getHeight());
        draw();
      }
    }

    private double tileWidth(double width) {
      return Math.max(1, Math.min(WIDEST_TILE, (width - margin) / names.size()));
    }

    /** The names above the columns stand on end where they would not fit side by side. */
    private double top(double width) {
      return tileWidth(width) < margin ? margin : HIGHEST_TILE;
    }

    private void draw() {
      GraphicsContext pen = canvas.getGraphicsContext2D();
      pen.clearRect(0, 0, getWidth(), getHeight());
      pen.setFont(Font.font(reading.getFont().getFamily(), FONT_SIZE));
      pen.setTextBaseline(VPos.CENTER);
      pen.setFill(reading.getTextFill());
      drawNames(pen);
      pen.setTextAlign(TextAlignment.CENTER);
      for (int row = 0; row < names.size(); row++) {
        for (int column = 0; column < names.size(); column++) {
          if (row != column) {
            drawTile(pen, row, column);
          }
        }
      }
      if (isFocused()) {
        double width = tileWidth(getWidth());
        pen.setStroke(reading.getTextFill());
        pen.setLineWidth(2);
        pen.strokeRect(
            margin + chosenColumn * width,
            top(getWidth()) + chosenRow * tileHeight,
            width - 1,
            tileHeight - 1);
      }
    }

    private void drawNames(GraphicsContext pen) {
      double width = tileWidth(getWidth());
      double top = top(getWidth());
      int every = (int) Math.ceil(LINE / Math.min(width, tileHeight));
      for (int i = 0; i < names.size(); i += every) {
        pen.setTextAlign(TextAlignment.RIGHT);
        pen.fillText(names.get(i), margin - 4, top + (i + 0.5) * tileHeight, margin - 4);
        pen.save();
        pen.translate(margin + (i + 0.5) * width, width < margin ? top - 4 : top / 2);
        pen.rotate(width < margin ? -90 : 0);
        pen.setTextAlign(width < margin ? TextAlignment.LEFT : TextAlignment.CENTER);
        pen.fillText(names.get(i), 0, 0, margin - 4);
        pen.restore();
      }
    }

    private void drawTile(GraphicsContext pen, int row, int column) {
      Part.Tile tile = map.tiles().get(row).get(column);
      double width = tileWidth(getWidth());
      double x = margin + column * width;
      double y = top(getWidth()) + row * tileHeight;
      double opacity =
          tile.isBeyondLimit() ? 1 : 0.04 + STRONGEST_WITHIN_LIMIT * Math.abs(tile.heat());
      double gap = tileHeight >= LINE ? 1 : 0;
      pen.setFill((tile.heat() > 0 ? ABOVE : BELOW).deriveColor(0, 1, 1, opacity));
      pen.fillRect(x, y, width - gap, tileHeight - gap);
      if (gap > 0) {
        String cross = tile.isBeyondLimit() ? "×" : "";
        String figure =
            (cross + " " + map.digits().format(tile.value(), Words.language().get())).strip();
        pen.setFill(tile.isBeyondLimit() ? Color.WHITE : reading.getTextFill());
        pen.fillText(
            width >= WIDEST_TILE * 0.6 ? figure : cross,
            x + width / 2,
            y + tileHeight / 2,
            width - 2);
      }
    }

    /** At the edge, the key is left to the pane that scrolls. */
    private void move(KeyEvent event) {
      int down = event.getCode() == KeyCode.DOWN ? 1 : event.getCode() == KeyCode.UP ? -1 : 0;
      int right = event.getCode() == KeyCode.RIGHT ? 1 : event.getCode() == KeyCode.LEFT ? -1 : 0;
      int steps = chosenRow + down == chosenColumn + right ? 2 : 1;
      int row = chosenRow + steps * down;
      int column = chosenColumn + steps * right;
      if (down + right != 0 && isTile(row, column)) {
        choose(row, column);
        event.consume();
      }
    }

    private void choose(int row, int column) {
      chosenRow = row;
      chosenColumn = column;
      pointed.set(map.tiles().get(row).get(column).label());
      draw();
    }

    private boolean isTile(int row, int column) {
      return Math.min(row, column) >= 0 && Math.max(row, column) < names.size() && row != column;
    }

    private void point(MouseEvent event) {
      int row = (int) Math.floor((event.getY() - top(getWidth())) / tileHeight);
      int column = (int) Math.floor((event.getX() - margin) / tileWidth(getWidth()));
      if (isTile(row, column)) {
        pointed.set(map.tiles().get(row).get(column).label());
      }
    }
  }
}
