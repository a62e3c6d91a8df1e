package org.limen.app.cli;

import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Spec;

/** What every command has: a terminal, and an exit status. */
abstract class Subcommand implements Callable<Integer> {

    @Spec
    private CommandLine.Model.CommandSpec spec;

    final CommandLine.Model.CommandSpec spec() {
        return spec;
    }

    final Terminal terminal() {
        return ((Main) spec.root().userObject()).terminal();
    }
}
