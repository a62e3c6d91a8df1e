package org.limen.domain.export;

/**
 * A sample as a laboratory knows it. Registers store it under these names.
 *
 * @param laboratory empty if the report does not say
 * @param report the report's number, or empty
 */
public record LaboratorySample(String name, String laboratory, String report) {}
