package org.plusminus.air;

import java.util.Optional;
import org.plusminus.text.Internal;
import org.plusminus.text.Text;

/**
 * A result against a limit value.
 *
 * @param verdict empty if a warning withholds it
 * @param sentence the verdict in words, with its reason
 * @param reserved whether it is undecided although the limit lies outside β ± U
 */
@Internal
public record Judgement(Optional<LimitVerdict> verdict, Text sentence, boolean reserved) {}
