# Screen readers announce a change to an output.
tag: output
