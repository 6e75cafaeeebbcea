package org.plusminus.ui.page;

import java.util.function.Function;
import org.kordamp.ikonli.Ikon;
import org.plusminus.text.Text;

/**
 * A page before it is built.
 *
 * @param id the kind of its reports, which also names its drafts
 */
public record PageKind(String id, Text title, Ikon icon, Function<Host, Page> factory) {}
