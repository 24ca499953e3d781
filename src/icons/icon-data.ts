/** An icon as the theme gets it: SVG markup, or an image URL that already includes `baseUrl`. */
export type IconData =
  | { svg: string }
  | {
      src: string;
      /** Whether the image is drawn in `currentColor`, and so takes the colour of the text. */
      isTinted?: boolean;
    };
