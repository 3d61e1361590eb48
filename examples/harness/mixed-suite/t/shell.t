#!/bin/sh
# An executable file runs by its first line. TAP needs no library.
echo "1..1"
if [ "$(./slug.sh 'Hello World')" = "hello-world" ]; then echo "ok 1 - joins words"; else echo "not ok 1 - joins words"; fi
