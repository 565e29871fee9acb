//go:build !unix

package main

import "os"

// peakMemory is not measured on this system.
func peakMemory(*os.ProcessState) megabytes { return 0 }
