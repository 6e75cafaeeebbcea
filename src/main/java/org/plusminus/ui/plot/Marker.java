package org.plusminus.ui.plot;

/** The shapes of points, so that series differ by more than colour. */
enum Marker {
  CIRCLE(12, 0, 3.4),
  SQUARE(4, 45, 4.4),
  TRIANGLE(3, -90, 4.8),
  DIAMOND(4, 0, 4.6),
  WEDGE(3, 90, 4.8),
  PENTAGON(5, -90, 4.2),
  ARROW(3, 0, 4.8);

  private final int corners;
  private final double firstAngle;
  private final double radius;

  Marker(int corners, double firstAngle, double radius) {
    this.corners = corners;
    this.firstAngle = Math.toRadians(firstAngle);
    this.radius = radius;
  }

  static Marker number(int index) {
    return values()[index % values().length];
  }

  void draw(Pen pen, double x, double y) {
    for (int i = 0; i < corners; i++) {
      double angle = firstAngle + 2 * Math.PI * i / corners;
      pen.to(x + radius * Math.cos(angle), y + radius * Math.sin(angle), i > 0);
    }
    pen.close();
  }
}
