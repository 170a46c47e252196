package io.zo.cli.contract;

/** One promise of an interface. The body throws {@link Breach} if the plugin breaks it. */
record Check(String title, Runnable body) {}
