package org.plusminus.packaging;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The window's icon in each system's format. Both .ico and .icns are containers of PNG files. */
final class Icons {
  private static final List<Integer> SIZES = List.of(16, 32, 64, 256);
  private static final List<String> MAC_TYPES = List.of("icp4", "icp5", "icp6", "ic08");

  private Icons() {}

  static Path write(OperatingSystem system, Path folder) throws IOException {
    List<byte[]> pictures = new ArrayList<>();
    for (int size : SIZES) {
      pictures.add(
          Files.readAllBytes(
              Path.of("src/main/resources/org/plusminus/ui/shell/icon-" + size + ".png")));
    }
    return switch (system) {
      case LINUX -> Files.write(folder.resolve("icon.png"), pictures.get(SIZES.size() - 1));
      case WINDOWS -> Files.write(folder.resolve("icon.ico"), ico(pictures));
      case MAC -> Files.write(folder.resolve("icon.icns"), icns(pictures));
    };
  }

  private static byte[] ico(List<byte[]> pictures) {
    int offset = 6 + 16 * pictures.size();
    ByteBuffer file = ByteBuffer.allocate(offset + bytes(pictures)).order(ByteOrder.LITTLE_ENDIAN);
    file.putShort((short) 0).putShort((short) 1).putShort((short) pictures.size());
    for (int i = 0; i < pictures.size(); i++) {
      // A side of 256 is written as 0. Then no palette, one plane, and 32 bits a pixel.
      byte side = SIZES.get(i).byteValue();
      file.put(side).put(side).putShort((short) 0).putShort((short) 1).putShort((short) 32);
      file.putInt(pictures.get(i).length).putInt(offset);
      offset += pictures.get(i).length;
    }
    pictures.forEach(file::put);
    return file.array();
  }

  private static byte[] icns(List<byte[]> pictures) {
    ByteBuffer file = ByteBuffer.allocate(8 + 8 * pictures.size() + bytes(pictures));
    file.put("icns".getBytes(StandardCharsets.US_ASCII)).putInt(file.capacity());
    for (int i = 0; i < pictures.size(); i++) {
      file.put(MAC_TYPES.get(i).getBytes(StandardCharsets.US_ASCII));
      file.putInt(8 + pictures.get(i).length).put(pictures.get(i));
    }
    return file.array();
  }

  private static int bytes(List<byte[]> pictures) {
    return pictures.stream().mapToInt(picture -> picture.length).sum();
  }
}
