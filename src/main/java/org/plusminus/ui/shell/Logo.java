package org.plusminus.ui.shell;

import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;

/** The program's icon: a plus over a minus, on a rounded square. */
final class Logo {
  static final List<Image> IMAGES = Stream.of(16, 32, 64, 256).map(Logo::image).toList();

  private Logo() {}

  static Node node(int size) {
    ImageView view = new ImageView(IMAGES.get(size * 2 > 64 ? 3 : 2));
    view.setFitWidth(size);
    view.setFitHeight(size);
    return view;
  }

  private static Image image(int size) {
    String name = "icon-" + size + ".png";
    return new Image(Objects.requireNonNull(Logo.class.getResource(name)).toExternalForm());
  }
}
