package org.limen.input.formats;

import static org.limen.problem.Message.message;

import java.util.Map;
import java.util.function.Predicate;
import org.limen.domain.text.WordLists;
import org.limen.input.files.Source;
import org.limen.problem.ProblemException;

/** Calls the forms that Limen does not read by their names. */
final class UnreadForms {

    private static final Map<String, String> FORMS_BY_SIGN =
            new WordLists(UnreadForms.class, "unread-forms.txt").namesByWord();

    private UnreadForms() {}

    static void refuseByFirstBytes(Source source, String hex) {
        refuseAny(source, "first-bytes", hex::startsWith);
    }

    static void refuseByText(Source source, String start) {
        refuseAny(source, "text", start::contains);
    }

    static ProblemException archive(Source source, WorkbookArchive archive) {
        refuseAny(source, "entry", archive::has);
        return new ProblemException(source.name(), 0, message("formats.zipArchive"));
    }

    static ProblemException refusal(Source source, String form) {
        return new ProblemException(source.name(), 0, message("formats.formNotRead", form));
    }

    private static void refuseAny(Source source, String kindOfSign, Predicate<String> shows) {
        FORMS_BY_SIGN.forEach((sign, form) -> {
            if (form.startsWith(kindOfSign) && shows.test(sign)) {
                throw refusal(source, form.substring(form.indexOf(": ") + 2));
            }
        });
    }
}
