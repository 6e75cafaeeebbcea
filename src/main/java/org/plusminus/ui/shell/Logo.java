package org.plusminus.ui.shell;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.image.Image;
import javafx.scene.image.ImageView;

/** The program's icon: a plus over a minus, on a rounded square. */
final class Logo {
  private static final int[] SIZES = {16, 32, 64, 256};

  private Logo() {}

  static List<Image> images() {
    return Arrays.stream(SIZES).mapToObj(Logo::image).toList();
  }

  static Node node(int size) {
    ImageView view = new ImageView(image(size * 2 > 64 ? 256 : 64));
    view.setFitWidth(size);
    view.setFitHeight(size);
    return view;
  }

  private static Image image(int size) {
    String name = "icon-" + size + ".png";
    return new Image(Objects.requireNonNull(Logo.class.getResource(name)).toExternalForm());
  }
}
