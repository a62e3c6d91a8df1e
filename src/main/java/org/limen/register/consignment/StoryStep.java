package org.limen.register.consignment;

/**
 * One step in a consignment's story.
 *
 * @param subject the sample or lot; a document may be about one sample of a lot
 * @param text the reason or the comment
 * @param title a document's number or an attachment's name, or empty
 * @param target the document that it withdraws or replaces, or 0
 */
public record StoryStep(
        long record,
        long submission,
        StepKind kind,
        String subject,
        String recordedAt,
        String recordedBy,
        String text,
        String title,
        long target) {}
