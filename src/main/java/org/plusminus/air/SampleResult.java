package org.plusminus.air;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plusminus.finding.Finding;

/**
 * What became of one row of a batch.
 *
 * @param result null if the findings hold an error
 * @param verdict null without a result or a limit value
 * @param findings those of this row alone
 */
public record SampleResult(
    Sample sample,
    @Nullable AirResult result,
    @Nullable LimitVerdict verdict,
    List<Finding> findings) {}
