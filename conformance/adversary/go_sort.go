// A driver for `heapworst adversary` and `fallback`. To test other code, change the call of sort.Slice.
package main

import (
	"bufio"
	"fmt"
	"os"
	"sort"
)

var (
	input   = bufio.NewReader(os.Stdin)
	output  = bufio.NewWriter(os.Stdout)
	ranks   []int // From 1 for a settled item, and 0 for the others.
	settled int
)

func readNumber() (number int) {
	if _, err := fmt.Fscan(input, &number); err != nil {
		os.Exit(0) // The input has ended.
	}
	return number
}

func readSettled() {
	for count := readNumber(); count > 0; count-- {
		settled++
		ranks[readNumber()] = settled
	}
}

func less(a, b int) bool {
	fmt.Fprintln(output, a, b)
	if a == b {
		return false
	}
	if ranks[a] > 0 || ranks[b] > 0 {
		return ranks[b] == 0 || (ranks[a] > 0 && ranks[a] < ranks[b])
	}
	output.Flush()
	answer := readNumber() == 1
	readSettled()
	return answer
}

func main() {
	for {
		items := make([]int, readNumber())
		ranks, settled = make([]int, len(items)), 0
		readSettled()
		for item := range items {
			items[item] = item
		}
		sort.Slice(items, func(i, j int) bool { return less(items[i], items[j]) })
		fmt.Fprintln(output, "done")
		output.Flush()
	}
}
