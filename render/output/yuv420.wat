;; The inner loops of yuv420.ts. They take four pixels at a time, so they may run up to three past the end.
;; All of it is integer arithmetic, and every CPU gives the same bytes.
(module
  (import "host" "memory" (memory 1))

  ;; Lays the RGBA from $at up to $end over black, in place.
  (func (export "flatten") (param $at i32) (param $end i32)
    (local $pixels v128) (local $alpha v128) (local $rb v128) (local $ga v128)
    (loop $next
      (local.set $pixels (v128.load (local.get $at)))
      (local.set $alpha (i8x16.swizzle (local.get $pixels) (v128.const i8x16 3 -1 3 -1 7 -1 7 -1 11 -1 11 -1 15 -1 15 -1)))
      (local.set $rb (v128.and (local.get $pixels) (i16x8.splat (i32.const 255))))
      (local.set $ga (i16x8.shr_u (local.get $pixels) (i32.const 8)))
      (local.set $rb (i16x8.add (i16x8.mul (local.get $rb) (local.get $alpha)) (i16x8.splat (i32.const 128))))
      (local.set $ga (i16x8.add (i16x8.mul (local.get $ga) (local.get $alpha)) (i16x8.splat (i32.const 128))))
      ;; The high byte of t + t / 256 is the product over 255, rounded.
      (v128.store (local.get $at)
        (i8x16.shuffle 1 17 3 19 5 21 7 23 9 25 11 27 13 29 15 31
          (i16x8.add (local.get $rb) (i16x8.shr_u (local.get $rb) (i32.const 8)))
          (i16x8.add (local.get $ga) (i16x8.shr_u (local.get $ga) (i32.const 8)))))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end)))))

  ;; Converts the RGBA from $at up to $end and the row below it, and returns whether all of that was opaque.
  ;; Rows are 0x20000 bytes apart: the two of pixels, the two of luma from $y on, and U and V from $u on.
  ;; The weights are at address 0.
  (func (export "convert") (param $at i32) (param $end i32) (param $y i32) (param $u i32) (result i32)
    (local $yOfRb v128) (local $yOfGg v128) (local $uvOfRb v128) (local $yZero v128) (local $uvZero v128)
    (local $pickRb v128) (local $pickGg v128) (local $pickY v128) (local $pickUv v128)
    (local $alpha v128) (local $pixels v128) (local $rb v128) (local $gg v128) (local $sums v128)
    (local.set $yOfRb (v128.load offset=0 (i32.const 0)))
    (local.set $yOfGg (v128.load offset=16 (i32.const 0)))
    (local.set $uvOfRb (v128.load offset=32 (i32.const 0)))
    (local.set $yZero (v128.load offset=48 (i32.const 0)))
    (local.set $uvZero (v128.load offset=64 (i32.const 0)))
    (local.set $pickRb (i16x8.splat (i32.const 255)))
    (local.set $pickGg (v128.const i8x16 1 -1 1 -1 5 -1 5 -1 9 -1 9 -1 13 -1 13 -1))
    (local.set $pickY (v128.const i8x16 2 6 10 14 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1))
    (local.set $pickUv (v128.const i8x16 0 8 4 12 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1 -1))
    (local.set $alpha (i32x4.splat (i32.const -1)))
    (loop $next
      ;; Each pixel becomes two pairs of 16-bit lanes, (r, b) and (g, g), and a dot product weighs a pair.
      (local.set $pixels (v128.load (local.get $at)))
      (local.set $alpha (v128.and (local.get $alpha) (local.get $pixels)))
      (local.set $rb (v128.and (local.get $pixels) (local.get $pickRb)))
      (local.set $gg (i8x16.swizzle (local.get $pixels) (local.get $pickGg)))
      (local.set $sums (i16x8.sub (local.get $rb) (local.get $gg)))
      (v128.store32_lane 0 (local.get $y)
        (i8x16.swizzle
          (i32x4.add (i32x4.dot_i16x8_s (local.get $rb) (local.get $yOfRb))
            (i32x4.add (i32x4.dot_i16x8_s (local.get $gg) (local.get $yOfGg)) (local.get $yZero)))
          (local.get $pickY)))

      ;; The same for the lower row.
      (local.set $pixels (v128.load offset=0x20000 (local.get $at)))
      (local.set $alpha (v128.and (local.get $alpha) (local.get $pixels)))
      (local.set $rb (v128.and (local.get $pixels) (local.get $pickRb)))
      (local.set $gg (i8x16.swizzle (local.get $pixels) (local.get $pickGg)))
      (local.set $sums (i16x8.add (local.get $sums) (i16x8.sub (local.get $rb) (local.get $gg))))
      (v128.store32_lane offset=0x20000 0 (local.get $y)
        (i8x16.swizzle
          (i32x4.add (i32x4.dot_i16x8_s (local.get $rb) (local.get $yOfRb))
            (i32x4.add (i32x4.dot_i16x8_s (local.get $gg) (local.get $yOfGg)) (local.get $yZero)))
          (local.get $pickY)))

      ;; Adding each column to its neighbour gives each block's (r - g, b - g) twice: once for U, and once for V.
      (local.set $sums
        (i16x8.add (local.get $sums)
          (i8x16.shuffle 4 5 6 7 0 1 2 3 12 13 14 15 8 9 10 11 (local.get $sums) (local.get $sums))))
      (local.set $sums
        (i8x16.swizzle
          (i32x4.shr_u (i32x4.add (i32x4.dot_i16x8_s (local.get $sums) (local.get $uvOfRb)) (local.get $uvZero))
            (i32.const 18))
          (local.get $pickUv)))
      (v128.store16_lane 0 (local.get $u) (local.get $sums))
      (v128.store16_lane offset=0x20000 1 (local.get $u) (local.get $sums))

      (local.set $y (i32.add (local.get $y) (i32.const 4)))
      (local.set $u (i32.add (local.get $u) (i32.const 2)))
      (br_if $next (i32.lt_u (local.tee $at (i32.add (local.get $at) (i32.const 16))) (local.get $end))))
    (i32x4.all_true (i32x4.ge_u (local.get $alpha) (i32x4.splat (i32.const 0xff000000))))))
