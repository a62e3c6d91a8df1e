package org.limen.app.web.routes;

import org.limen.app.documents.DocumentRequest;
import org.limen.app.records.RecordView;
import org.limen.app.web.folder.Desk;
import org.limen.app.web.http.Answer;
import org.limen.app.web.http.Call;
import org.limen.app.web.http.DeskPage;
import org.limen.output.certificate.DocumentWording;
import org.limen.output.wording.Phrasebook;

/** What a request asks of a document. */
final class DocumentRequests {
    private DocumentRequests() {}

    static DocumentRequest of(Desk desk, Call call) {
        String languages = languages(call);
        return new DocumentRequest(
                desk.authority().orVerifiedAt(call.origin()),
                languages.isEmpty() ? Phrasebook.ENGLISH : languages,
                call.caller().named() ? call.caller().name() : "",
                call.text("reason"),
                !languages.isEmpty());
    }

    /** Returns the codes of the languages asked for, with commas between them. */
    static String languages(Call call) {
        return String.join(",", DocumentWording.codes(String.join(",", call.all("lang"))));
    }

    /** Sends a browser to the document, in those languages. */
    static Answer show(Call call, RecordView document) {
        String languages = languages(call);
        return Answer.redirect(
                "/records/" + document.record() + (languages.isEmpty() ? "" : "?lang=" + DeskPage.encode(languages)));
    }
}
