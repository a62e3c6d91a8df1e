package org.limen.app.cli;

import java.io.IOException;
import org.limen.app.records.RegisterService;
import org.limen.register.Register;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands on a register share. */
abstract class OnRegister extends Subcommand {

    @Mixin
    OutputOptions output;

    @Option(names = "--register", required = true, paramLabel = "FILE")
    private String location = "";

    abstract int with(Register register) throws IOException;

    /** Tells whether the command starts a register where there is none. */
    boolean mayCreate() {
        return false;
    }

    final RegisterService service(Register register) {
        return new RegisterService(register, terminal().clock());
    }

    @Override
    public Integer call() throws IOException {
        Register.fileOf(location).ifPresent(output::protect);
        try (Register register = mayCreate() ? Register.create(location) : Register.open(location)) {
            return with(register);
        }
    }
}
