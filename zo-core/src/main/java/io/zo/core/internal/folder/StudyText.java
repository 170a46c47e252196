package io.zo.core.internal.folder;

import io.zo.core.internal.study.Entries;
import java.util.List;

/** A study to store, and the comments that close its file. */
public record StudyText(Entries entries, List<String> remarks) {}
