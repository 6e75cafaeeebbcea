package org.plusminus.report.parts;

/** A file that a project's data came from, by its name without the folder. */
public record InputFile(String name, String sha256) {}
