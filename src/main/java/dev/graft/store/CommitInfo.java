package dev.graft.store;

import dev.graft.graph.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a commit records besides the changes.
 *
 * @param command as the log shows it, such as "run" or "exec"
 * @param mapping the name of the mapping or the script, or empty
 * @param inputs the names of the input files, which the records' file numbers index; the number
 *     after the last stands for the mapping
 * @param schema the whole schema from now on
 * @param ledger the whole ledger from now on
 * @param receipt null if the run may not be taken for done when it comes again
 */
public record CommitInfo(
    String command,
    String mapping,
    List<String> inputs,
    Schema schema,
    Ledger ledger,
    long rows,
    long rejected,
    @Nullable Receipt receipt) {}
