package org.limen.input.loading;

import static org.limen.problem.Message.message;

import java.util.List;
import org.limen.decision.FileReading;
import org.limen.domain.text.Packer;
import org.limen.domain.text.Unpacker;
import org.limen.problem.Message;
import org.limen.problem.Problem;

/** How some tables were read, and what in them was passed over. */
record TableRemarks(List<FileReading> readings, List<Problem> notices) {
    static TableRemarks unpack(Unpacker in) {
        return new TableRemarks(
                in.list(() -> new FileReading(
                        in.text(),
                        in.text(),
                        in.textOrNull(),
                        in.list(() -> new FileReading.ColumnUse(
                                in.text(), in.integer(), FileReading.ColumnRole.valueOf(in.text()), in.textOrNull())),
                        List.of())),
                in.list(() ->
                        new Problem(in.text(), in.integer(), in.textOrNull(), in.textOrNull(), unpackMessage(in))));
    }

    void pack(Packer out) {
        out.list(
                readings,
                reading -> out.text(reading.file())
                        .text(reading.shape())
                        .textOrNull(reading.layout())
                        .list(
                                reading.columns(),
                                column -> out.text(column.header())
                                        .number(column.place())
                                        .text(column.role().name())
                                        .textOrNull(column.as())));
        out.list(
                notices,
                notice -> pack(
                        notice.reason(),
                        out.text(notice.file())
                                .number(notice.line())
                                .textOrNull(notice.column())
                                .textOrNull(notice.value())));
    }

    private static void pack(Message message, Packer out) {
        out.text(message.key()).list(message.arguments(), argument -> {
            out.flag(argument instanceof Message);
            if (argument instanceof Message nested) {
                pack(nested, out);
            } else {
                out.text(argument.toString());
            }
        });
    }

    private static Message unpackMessage(Unpacker in) {
        return message(
                in.text(),
                in.<Object>list(() -> in.flag() ? unpackMessage(in) : in.text()).toArray());
    }
}
