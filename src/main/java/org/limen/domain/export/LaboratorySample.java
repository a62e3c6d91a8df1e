package org.limen.domain.export;

/**
 * A sample as a laboratory knows it. Registers store it under these names.
 *
 * @param laboratory empty if the report does not say
 * @param report the report's number, or empty
 * @param file the digest of the report's file
 */
public record LaboratorySample(String name, String laboratory, String report, String file) {}
