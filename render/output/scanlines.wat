;; The inner loop of scanlines.ts. It takes four pixels at a time, so it may run up to three past the end.
(module
  (import "host" "memory" (memory 1))

  ;; Packs the RGBA from $at up to $end at $to, with 3 or 4 $channels. If $subtracts, each byte is less that of the pixel
  ;; before it. Returns whether all the pixels were opaque.
  (func (export "pack")
    (param $at i32) (param $end i32) (param $to i32) (param $channels i32) (param $subtracts i32) (result i32)
    (local $pixels v128) (local $alpha v128) (local $subtracted v128) (local $kept v128)
    (local.set $alpha (i32x4.splat (i32.const -1)))
    (local.set $subtracted (i32x4.splat (select (i32.const -1) (i32.const 0) (local.get $subtracts))))
    (local.set $kept
      (select (result v128)
        (v128.const i8x16 0 1 2 4 5 6 8 9 10 12 13 14 -1 -1 -1 -1)
        (v128.const i8x16 0 1 2 3 4 5 6 7 8 9 10 11 12 13 14 15)
        (i32.eq (local.get $channels) (i32.const 3))))
    (loop $next
      (local.set $pixels (v128.load (local.get $at)))
      (local.set $alpha (v128.and (local.get $alpha) (local.get $pixels)))
      (v128.store (local.get $to)
        (i8x16.swizzle
          (i8x16.sub (local.get $pixels)
            (v128.and (v128.load (i32.sub (local.get $at) (i32.const 4))) (local.get $subtracted)))
          (local.get $kept)))
      (local.set $to (i32.add (local.get $to) (i32.shl (local.get $channels) (i32.const 2))))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
    (i32x4.all_true (i32x4.ge_u (local.get $alpha) (i32x4.splat (i32.const 0xff000000))))))
