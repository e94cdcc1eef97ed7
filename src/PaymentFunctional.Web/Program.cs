// A program needs an entry point, but the worker calls Bridge and never this.
return;
