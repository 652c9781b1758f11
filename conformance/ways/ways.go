// container/heap in every way. README.md has the arguments.
package main

import (
	"bufio"
	"container/heap"
	"fmt"
	"log"
	"os"
	"strconv"
)

var (
	filling, work, loop, rule = os.Args[2], os.Args[3], os.Args[5], os.Args[6]
	input                     = bufio.NewReader(os.Stdin)
	values                    []int
	comparisons               int
)

func before(a, b int) bool {
	comparisons++
	return values[a] < values[b] || (rule == "by-run" && values[a] == values[b] && a < b)
}

type queue []int

func (q queue) Len() int           { return len(q) }
func (q queue) Less(i, j int) bool { return before(q[i], q[j]) }
func (q queue) Swap(i, j int)      { q[i], q[j] = q[j], q[i] }
func (q *queue) Push(key any)      { *q = append(*q, key.(int)) }
func (q *queue) Pop() any          { *q = (*q)[:len(*q)-1]; return nil }

func filled(keys []int) (q queue) {
	if filling == "heapify" {
		q = append(q, keys...)
		heap.Init(&q)
		return q
	}
	for _, key := range keys {
		heap.Push(&q, key)
	}
	return q
}

func admit(q *queue, key int) {
	if loop == "replace" {
		(*q)[0] = key
		heap.Fix(q, 0)
	} else {
		heap.Pop(q)
		heap.Push(q, key)
	}
}

func number() (n int) {
	if _, err := fmt.Fscan(input, &n); err != nil {
		log.Fatal(err)
	}
	return n
}

func readKeys(n int) (keys []int) {
	for ; n > 0; n-- {
		keys = append(keys, len(values))
		values = append(values, number())
	}
	return keys
}

func keep(keys []int) {
	kept, err := strconv.Atoi(os.Args[4])
	if err != nil || work != "top" || kept > len(keys) {
		kept = len(keys)
	}
	q := filled(keys[:kept])
	for _, key := range keys[kept:] {
		if loop == "push-pop" {
			heap.Push(&q, key)
			heap.Pop(&q)
		} else if before(q[0], key) {
			admit(&q, key)
		}
	}
	for len(q) > 0 {
		heap.Pop(&q)
	}
}

func merge(runs int) {
	firsts, isLast := []int{}, map[int]bool{}
	for ; runs > 0; runs-- {
		firsts = append(firsts, readKeys(number())[0])
		isLast[len(values)-1] = true
	}
	for q := filled(firsts); len(q) > 0; {
		if isLast[q[0]] {
			heap.Pop(&q)
		} else {
			admit(&q, q[0]+1)
		}
	}
}

func main() {
	for n := 0; ; values, comparisons = nil, 0 {
		if _, err := fmt.Fscan(input, &n); err != nil {
			return
		}
		if work == "merge" {
			merge(n)
		} else {
			keep(readKeys(n))
		}
		fmt.Println(comparisons)
	}
}
